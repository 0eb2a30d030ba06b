/* The functions of an FMI 2 co-simulation. This is the only file to compile.

   Their names begin with FMI2_FUNCTION_PREFIX, so that several FMUs can be linked into one program. For a shared library,
   define FMI2_OVERRIDE_FUNCTION_PREFIX. The importer's fmi2Functions.h decides, if it is on the include path. */
#ifndef _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L
#endif
#ifdef __has_include
#if __has_include("fmi2Functions.h")
#include "fmi2Functions.h"
#define HAS_STANDARD_HEADER
#endif
#endif

#ifndef HAS_STANDARD_HEADER
#if defined FMI2_FUNCTION_PREFIX && !defined FMI2_OVERRIDE_FUNCTION_PREFIX
#define PREFIX FMI2_FUNCTION_PREFIX
#elif defined FMI2_ACTUAL_FUNCTION_PREFIX
#define PREFIX FMI2_ACTUAL_FUNCTION_PREFIX
#endif
typedef int fmi2Status, fmi2Type, fmi2StatusKind;
typedef void fmi2EventInfo;
typedef void (*fmi2CallbackLogger)(void *environment, const char *name, int status, const char *category,
                                   const char *format, ...);
typedef struct {
    fmi2CallbackLogger logger;
    void (*unused[3])(void);
    void *componentEnvironment;
} fmi2CallbackFunctions;
#endif

#include "instance.h"

#define CALL(name) EXPORTED(fmi2Status, name)
#define REFERENCES const unsigned *references, size_t count
#define CO_SIMULATION 1

/* Not every importer fills in a format's arguments, so the message itself is made a format. */
static void report(const Instance *instance) {
    char format[2 * MESSAGE_SIZE];
    char *to = format;
    const char *from;
    for (from = instance->message; *from; from++) {
        if (*from == '%' || *from == '#') *to++ = *from;
        *to++ = *from;
    }
    *to = 0;
    if (instance->logger) {
        ((fmi2CallbackLogger)instance->logger)(instance->environment, instance->name, (fmi2Status)FAULT,
                                               "logStatusError", format);
    }
}

/* The folder that a file URI names, with a separator at its end. The caller frees it. */
static char *folder_of(const char *uri) {
    char *folder, *to;
    unsigned code;
    if (!uri || !(folder = malloc(strlen(uri) + 2))) return NULL;
    if (strncmp(uri, "file:", 5) == 0) uri += 5;
    if (strncmp(uri, "//localhost/", 12) == 0) uri += 11;
    while (uri[0] == '/' && uri[1] == '/') uri++;
    for (to = folder; *uri; to++) {
        int escaped = uri[0] == '%' && uri[1] && uri[2] && sscanf(uri + 1, "%2x", &code) == 1;
        *to = escaped ? (char)code : *uri;
        uri += escaped ? 3 : 1;
    }
    strcpy(to, "/");
    return folder;
}

EXPORTED(const char *, fmi2GetTypesPlatform)(void) { return "default"; }
EXPORTED(const char *, fmi2GetVersion)(void) { return "2.0"; }

EXPORTED(void *, fmi2Instantiate)(const char *name, fmi2Type kind, const char *guid, const char *resources,
                                  const fmi2CallbackFunctions *callbacks, int visible, int logging) {
    char *folder = folder_of(resources);
    Instance *instance = create(name, guid, folder, kind == CO_SIMULATION,
                                callbacks ? (void (*)(void))callbacks->logger : NULL,
                                callbacks ? callbacks->componentEnvironment : NULL);
    free(folder);
    return instance;
}

CALL(fmi2SetupExperiment)(void *fmu, int has_tolerance, double tolerance, double start, int has_stop, double stop) {
    return set_start_time(fmu, start);
}

EXPORTED(void, fmi2FreeInstance)(void *fmu) { destroy(fmu); }
CALL(fmi2SetDebugLogging)(void *fmu, int on, size_t count, const char *const *categories) { return (fmi2Status)OK; }
CALL(fmi2EnterInitializationMode)(void *fmu) { return enter_initialisation(fmu); }
CALL(fmi2ExitInitializationMode)(void *fmu) { return exit_initialisation(fmu); }
CALL(fmi2Terminate)(void *fmu) { return terminate(fmu); }
CALL(fmi2Reset)(void *fmu) { return reset(fmu); }
CALL(fmi2DoStep)(void *fmu, double time, double seconds, int final) { return step(fmu, seconds); }
CALL(fmi2GetReal)(void *fmu, REFERENCES, double *values) { return get_values(fmu, references, count, values); }
CALL(fmi2SetReal)(void *fmu, REFERENCES, const double *values) { return set_values(fmu, references, count, values); }

CALL(fmi2GetFMUstate)(void *fmu, void **state) { return get_state(fmu, state); }
CALL(fmi2SetFMUstate)(void *fmu, void *state) { return set_state(fmu, state); }
CALL(fmi2FreeFMUstate)(void *fmu, void **state) { return free_state(state); }
CALL(fmi2SerializedFMUstateSize)(void *fmu, void *state, size_t *size) { return state_size(state, size); }

CALL(fmi2SerializeFMUstate)(void *fmu, void *state, char *bytes, size_t size) {
    return serialise(fmu, state, (unsigned char *)bytes, size);
}

CALL(fmi2DeSerializeFMUstate)(void *fmu, const char *bytes, size_t size, void **state) {
    return deserialise(fmu, (const unsigned char *)bytes, size, state);
}

/* The rest exists because importers refuse a library that lacks any function. */
#define NO_VALUES(kind, type)                                                              \
    CALL(fmi2Get##kind)(void *fmu, REFERENCES, type *values) { return no_values(fmu, count); } \
    CALL(fmi2Set##kind)(void *fmu, REFERENCES, type const *values) { return no_values(fmu, count); }
#define NO_STATUS(name, type) CALL(name)(void *fmu, fmi2StatusKind kind, type *value) { return (fmi2Status)DISCARD; }
#define UNSUPPORTED(name, ...) CALL(name)(__VA_ARGS__) { return unsupported(fmu, #name); }

NO_VALUES(Integer, int) NO_VALUES(Boolean, int) NO_VALUES(String, const char *)

NO_STATUS(fmi2GetStatus, fmi2Status) NO_STATUS(fmi2GetRealStatus, double) NO_STATUS(fmi2GetIntegerStatus, int)
NO_STATUS(fmi2GetBooleanStatus, int) NO_STATUS(fmi2GetStringStatus, const char *)

UNSUPPORTED(fmi2CancelStep, void *fmu)
UNSUPPORTED(fmi2GetDirectionalDerivative, void *fmu, REFERENCES, const unsigned *knowns, size_t known_count,
            const double *seed, double *values)
UNSUPPORTED(fmi2SetRealInputDerivatives, void *fmu, REFERENCES, const int *orders, const double *values)
UNSUPPORTED(fmi2GetRealOutputDerivatives, void *fmu, REFERENCES, const int *orders, double *values)
UNSUPPORTED(fmi2EnterEventMode, void *fmu)
UNSUPPORTED(fmi2NewDiscreteStates, void *fmu, fmi2EventInfo *event)
UNSUPPORTED(fmi2EnterContinuousTimeMode, void *fmu)
UNSUPPORTED(fmi2CompletedIntegratorStep, void *fmu, int final, int *event, int *stop)
UNSUPPORTED(fmi2SetTime, void *fmu, double time)
UNSUPPORTED(fmi2SetContinuousStates, void *fmu, const double *values, size_t size)
UNSUPPORTED(fmi2GetDerivatives, void *fmu, double *values, size_t size)
UNSUPPORTED(fmi2GetEventIndicators, void *fmu, double *values, size_t size)
UNSUPPORTED(fmi2GetContinuousStates, void *fmu, double *values, size_t size)
UNSUPPORTED(fmi2GetNominalsOfContinuousStates, void *fmu, double *values, size_t size)
