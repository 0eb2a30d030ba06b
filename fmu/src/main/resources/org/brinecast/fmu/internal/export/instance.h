/* An instance of a co-simulation FMU, whatever the version of FMI.

   "description.h" defines TOKEN, INPUTS, VALUES and START_VALUES. Value 0 is the time, the inputs follow, and the rest
   are outputs; a value's place is its value reference. "model.h" defines the type Model and these functions, which
   return 0 after writing a Message if they fail:

     int model_open(Model *, const char *resources, Message)    on zeroed memory; the folder ends in a separator
     void model_close(Model *)                                  also after model_open has failed
     int model_initialise(Model *, double *values, Message)     starts afresh at the time values[0], and sets the outputs
     int model_step(Model *, double elapsed, double seconds, double *values, Message)
     int model_save(Model *, Bytes *, Message)
     int model_restore(Model *, const Bytes *, Message) */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The standard's header renames and exports the functions itself. */
#define JOIN_NOW(a, b) a##b
#define JOIN(a, b) JOIN_NOW(a, b)
#ifdef HAS_STANDARD_HEADER
#define EXPORTED(type, name) type name
#elif defined PREFIX
#define EXPORTED(type, name) type JOIN(PREFIX, name)
#elif defined _WIN32
#define EXPORTED(type, name) __declspec(dllexport) type name
#else
#define EXPORTED(type, name) __attribute__((visibility("default"))) type name
#endif

enum { OK, WARNING, DISCARD, FAULT };

#define MESSAGE_SIZE 2048
typedef char Message[MESSAGE_SIZE];
#define SAY(message, ...) (snprintf(message, MESSAGE_SIZE, __VA_ARGS__), 0)

typedef struct {
    unsigned char *data;
    size_t size, room;
} Bytes;

static int resize(Bytes *bytes, size_t size, Message message) {
    if (size > bytes->room) {
        unsigned char *larger = realloc(bytes->data, size);
        if (!larger) return SAY(message, "There is no memory for %lu bytes.", (unsigned long)size);
        bytes->data = larger;
        bytes->room = size;
    }
    bytes->size = size;
    return 1;
}

#include "description.h"
#include "model.h"

enum { INSTANTIATED, INITIALISING, STEPPING, TERMINATED };

/* What is saved beside the model's own state. The token tells a state of another FMU, or of another format. */
typedef struct {
    char token[sizeof TOKEN];
    int phase;
    int current; /* whether the model has been initialised with these inputs */
    double start_time;
    double values[VALUES];
} Common;

typedef struct {
    Common common;
    Bytes model;
} State;

typedef struct {
    Common common;
    Model model;
    Message message;
    char *name;
    void *environment;
    void (*logger)(void);
} Instance;

static void report(const Instance *instance);

static int fault(Instance *instance) {
    report(instance);
    instance->common.phase = TERMINATED;
    return FAULT;
}

#define REFUSE(instance, ...) ((void)SAY((instance)->message, __VA_ARGS__), fault(instance))

static int unsupported(Instance *instance, const char *function) {
    return instance ? REFUSE(instance, "This FMU does not support %s.", function) : FAULT;
}

static int reset(Instance *instance) {
    static const Common fresh = {TOKEN, INSTANTIATED, 0, 0, START_VALUES};
    if (!instance) return FAULT;
    instance->common = fresh;
    return OK;
}

static void destroy(Instance *instance) {
    if (!instance) return;
    model_close(&instance->model);
    free(instance->name);
    free(instance);
}

static Instance *create(const char *name, const char *token, const char *resources, int co_simulation,
                        void (*logger)(void), void *environment) {
    Instance *instance = calloc(1, sizeof *instance);
    if (!instance) return NULL;
    instance->logger = logger;
    instance->environment = environment;
    instance->name = calloc(name ? strlen(name) + 1 : 1, 1);
    if (instance->name && name) strcpy(instance->name, name);
    reset(instance);
    if (!co_simulation) {
        REFUSE(instance, "This FMU is a co-simulation only.");
    } else if (!token || strcmp(token, TOKEN) != 0) {
        REFUSE(instance, "The model description does not belong to this binary.");
    } else if (model_open(&instance->model, resources, instance->message)) {
        return instance;
    } else {
        fault(instance);
    }
    destroy(instance);
    return NULL;
}

static int require(Instance *instance, int phase, const char *action) {
    if (!instance) return FAULT;
    return instance->common.phase == phase ? OK : REFUSE(instance, "The standard does not allow %s now.", action);
}

static int set_start_time(Instance *instance, double time) {
    if (require(instance, INSTANTIATED, "setting the start time")) return FAULT;
    instance->common.start_time = instance->common.values[0] = time;
    return OK;
}

static int enter_initialisation(Instance *instance) {
    if (require(instance, INSTANTIATED, "initialising")) return FAULT;
    instance->common.phase = INITIALISING;
    return OK;
}

static int bring_up_to_date(Instance *instance) {
    Common *common = &instance->common;
    if (common->phase != INITIALISING || common->current) return OK;
    common->current = 1;
    return model_initialise(&instance->model, common->values, instance->message) ? OK : fault(instance);
}

static int exit_initialisation(Instance *instance) {
    if (require(instance, INITIALISING, "ending the initialisation") || bring_up_to_date(instance)) return FAULT;
    instance->common.phase = STEPPING;
    return OK;
}

static int terminate(Instance *instance) {
    if (!instance) return FAULT;
    instance->common.phase = TERMINATED;
    return OK;
}

static int get_values(Instance *instance, const unsigned *references, size_t count, double *values) {
    size_t i;
    if (!instance || bring_up_to_date(instance)) return FAULT;
    for (i = 0; i < count; i++) {
        if (references[i] >= VALUES) return REFUSE(instance, "No variable has the value reference %u.", references[i]);
        values[i] = instance->common.values[references[i]];
    }
    return OK;
}

static int set_values(Instance *instance, const unsigned *references, size_t count, const double *values) {
    size_t i;
    if (!instance) return FAULT;
    for (i = 0; i < count; i++) {
        unsigned at = references[i];
        if (at < 1 || at > INPUTS) return REFUSE(instance, "No input has the value reference %u.", at);
        if (!isfinite(values[i])) return REFUSE(instance, "The input with the value reference %u is not finite.", at);
        instance->common.values[at] = values[i];
        instance->common.current = 0;
    }
    return OK;
}

/* Importers ask for none of the other types as a matter of course. */
static int no_values(Instance *instance, size_t count) {
    return count == 0 ? OK : unsupported(instance, "variables other than reals");
}

/* Steps follow one another, so the importer's own account of the time is not needed. */
static int step(Instance *instance, double seconds) {
    Common *common;
    if (require(instance, STEPPING, "a step")) return FAULT;
    common = &instance->common;
    if (!(seconds >= 0 && seconds < 1e12)) return REFUSE(instance, "A step cannot be %g s long.", seconds);
    if (seconds > 0 && !model_step(&instance->model, common->values[0] - common->start_time, seconds, common->values,
                                   instance->message)) {
        return fault(instance);
    }
    common->values[0] += seconds;
    return OK;
}

static int free_state(void **state) {
    if (state && *state) {
        free(((State *)*state)->model.data);
        free(*state);
        *state = NULL;
    }
    return OK;
}

static int get_state(Instance *instance, void **state) {
    State *saved;
    if (!instance || !state) return FAULT;
    if (!*state && !(*state = calloc(1, sizeof *saved))) return REFUSE(instance, "There is no memory for a state.");
    saved = *state;
    saved->common = instance->common;
    return model_save(&instance->model, &saved->model, instance->message) ? OK : fault(instance);
}

static int set_state(Instance *instance, const State *state) {
    if (!instance || !state) return FAULT;
    instance->common = state->common;
    return model_restore(&instance->model, &state->model, instance->message) ? OK : fault(instance);
}

static int state_size(const State *state, size_t *size) {
    if (!state) return FAULT;
    *size = sizeof state->common + state->model.size;
    return OK;
}

static int serialise(Instance *instance, const State *state, unsigned char *bytes, size_t size) {
    if (!instance || !state) return FAULT;
    if (size < sizeof state->common + state->model.size) return REFUSE(instance, "The state needs more room.");
    memcpy(bytes, &state->common, sizeof state->common);
    if (state->model.size > 0) memcpy(bytes + sizeof state->common, state->model.data, state->model.size);
    return OK;
}

static int deserialise(Instance *instance, const unsigned char *bytes, size_t size, void **state) {
    State *made;
    if (!instance || !state) return FAULT;
    if (size < sizeof(Common) || memcmp(bytes, TOKEN, sizeof TOKEN) != 0) {
        return REFUSE(instance, "These bytes are not a state of this FMU.");
    }
    made = calloc(1, sizeof *made);
    if (!made || !resize(&made->model, size - sizeof(Common), instance->message)) {
        free(made);
        return REFUSE(instance, "There is no memory for a state.");
    }
    memcpy(&made->common, bytes, sizeof(Common));
    if (made->model.size > 0) memcpy(made->model.data, bytes + sizeof(Common), made->model.size);
    *state = made;
    return OK;
}
