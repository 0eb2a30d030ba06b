/* The tests' FMU, of both versions and both kinds: a stirred vessel with a thermostat and a clock.

     C dT/dt = m c (T_in - T) + UA (T_ambient - T) + P on,   on from T <= low until T > high

   As a co-simulation it steps in closed form. It refuses every call that the standard's state machines forbid, fails
   on request, and writes the names of its rarer calls to a file. It shares no code with the FMUs that brinecast writes.

   Three parameters give it faults of real exporters. With EULER it takes one explicit Euler step for each call. With
   FORGETS, restoring a state leaves the temperature as it is (1), returns an error (2), or fails only for a state that
   was written out (3). With SHARES it keeps its gain in the environment, which all instances in a process have in common. */
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { TIME, T, SLOPE, INLET, FLOW, AMBIENT, CAPACITY, UA, POWER, LOW, HIGH, GAIN, U, SCALED, COP, FAIL_AT, MAX_STEP,
       TICK_PERIOD, HEAT, LAST_SWITCH, INDICATOR, TICKS, CALLS, FAILURE, INSTANCES, ON, ENABLED, FLOOR, SMALL, TRACE,
       STOP_TIME, EULER, FORGETS, SHARES, WEIGHTS, WEIGHTED = WEIGHTS + 3, COUNT = WEIGHTED + 3 };
enum { OK, WARNING, DISCARD, FAULT, FATAL, CRASH, HANG, STOP, NOT_A_NUMBER, EXIT };
enum { NEW = 1, INIT = 2, STEP = 4, EVENT = 8, CONTINUOUS = 16, STEP_FAILED = 32, ENDED = 64, BROKEN = 128, DEAD = 256 };
#define RUNNING (STEP | EVENT | CONTINUOUS)
#define SPECIFIC_HEAT 4000.0

typedef struct {
    double v[COUNT];
    double earliest, completed;
    int mode, set_since_step, stopped, was_written;
} State;

typedef struct {
    State s;
    int version, exchange;
    char trace[1000];
    void (*log2)(void *, const char *, int, const char *, const char *, ...);
    void (*log3)(void *, int, const char *, const char *);
} Vessel;

static int instances;

static void trace(Vessel *m, const char *call) {
    FILE *file = m->trace[0] ? fopen(m->trace, "a") : NULL;
    if (file) fprintf(file, "%s\n", call), fclose(file);
}

static int say(Vessel *m, int status, const char *text) {
    char line[300];
    snprintf(line, sizeof line, "#%d# %s at t = %g (code %d, 100%%)", T, text, m->s.v[TIME], status);
    if (m->version == 2) m->log2(NULL, "", status, "", "#r%d# %s at t = %g (code %d, 100%%)", T, text, m->s.v[TIME], status);
    else m->log3(NULL, status, "", line);
    if (status >= FAULT) m->s.mode = status == FAULT ? BROKEN : DEAD;
    return status;
}

#define ALLOWED(modes) if (!(m->s.mode & (modes))) return trace(m, "FORBIDDEN"), say(m, FAULT, __func__)
#define RARE(call, modes) trace(m, call); ALLOWED(modes)

static double rate(double *v) { return v[FLOW] / 3600 * SPECIFIC_HEAT; }
static double threshold(double *v) { return v[ON] ? v[HIGH] : v[LOW]; }
static double drive(double *v) { return rate(v) * (v[INLET] - 273.15) + v[UA] * v[AMBIENT] + 1000 * v[POWER] * v[ON] * v[ENABLED]; }
static bool failing(double *v, double until) { return v[FAILURE] != OK && until > v[FAIL_AT]; }

static void derive(double *v) {
    v[SLOPE] = (drive(v) - (rate(v) + v[UA]) * v[T]) / v[CAPACITY];
    v[INDICATOR] = v[T] - threshold(v);
    v[SCALED] = (v[SHARES] ? atof(getenv("VESSEL_GAIN")) : v[GAIN]) * v[U];
    v[HEAT] = rate(v) * (v[T] + 273.15 - v[INLET]);
    v[INSTANCES] = instances;
    v[SMALL] = 200;
    for (int i = 0; i < 3; i++) v[WEIGHTED + i] = v[WEIGHTS + i] * v[U];
}

static void update(double *v) {
    if (v[ON] ? v[T] > v[HIGH] : v[T] <= v[LOW]) v[ON] = !v[ON], v[LAST_SWITCH] = v[TIME];
    while (v[TIME] >= (v[TICKS] + 1) * v[TICK_PERIOD]) v[TICKS]++;
}

static int fail(Vessel *m) {
    switch ((int)m->s.v[FAILURE]) {
    case CRASH: puts("about to crash"), fflush(stdout); return *(volatile int *)NULL;
    case HANG: for (;;) sleep(1);
    case EXIT: exit(7);
    case STOP: m->s.stopped = 1; return OK;
    case NOT_A_NUMBER: m->s.v[T] = NAN; return OK;
    default: return say(m, (int)m->s.v[FAILURE], "boils over");
    }
}

static Vessel *create(int version, int exchange, const char *token, const char *file) {
    Vessel *m = calloc(1, sizeof *m);
    double *v = m->s.v;
    FILE *table = fopen(file, "r");
    bool found = table && fscanf(table, "cop %lf", &v[COP]) == 1;
    if (table) fclose(table);
    if (!found || strcmp(token, "{vessel}")) return free(m), NULL;
    m->version = version, m->exchange = exchange, m->s.mode = NEW;
    v[T] = v[AMBIENT] = 20, v[INLET] = 293.15, v[CAPACITY] = 1e6, v[LOW] = -200, v[HIGH] = 200, v[GAIN] = v[U] = v[ENABLED] = 1;
    v[MAX_STEP] = v[TICK_PERIOD] = 1e12, v[FLOOR] = -1e12, v[WEIGHTS] = 1, v[WEIGHTS + 1] = 2, v[WEIGHTS + 2] = 3;
    instances++;
    return m;
}

static int may_set(Vessel *m, unsigned r) {
    bool input = r == INLET || r == FLOW || r == AMBIENT || r == U;
    int first = m->version == 2 ? INIT : NEW | INIT; /* FMI 2 takes no input before the initialisation. */
    ALLOWED(input || r == WEIGHTS ? first | RUNNING : r == ENABLED ? first | STEP | EVENT : NEW | INIT);
    m->s.set_since_step = m->s.mode == STEP;
    return OK;
}

static int may_get(Vessel *m) {
    ALLOWED(m->s.set_since_step ? 0 : INIT | RUNNING);
    derive(m->s.v);
    return OK;
}

static int do_step(Vessel *m, double time, double length) {
    double *v = m->s.v, end = time + length;
    int status = OK;
    ALLOWED(fabs(time - v[TIME]) < 1e-6 && length > 0 && end <= v[STOP_TIME] ? STEP : 0);
    m->s.set_since_step = 0;
    if (length > v[MAX_STEP]) {
        if (m->version == 2) m->s.mode = STEP_FAILED, v[T] = 999;
        return say(m, DISCARD, "moves too fast");
    }
    if (failing(v, end) && (status = fail(m)) > WARNING) return status;
    v[CALLS]++;
    v[TIME] = time;
    if (v[EULER]) derive(v), v[T] += length * v[SLOPE], v[TIME] = end;
    while (v[TIME] < end) {
        double conductance = rate(v) + v[UA], final = conductance > 0 ? drive(v) / conductance : 0;
        bool reaches = conductance > 0 && (v[ON] ? final > v[HIGH] : final < v[LOW]);
        double crossing = reaches ? v[CAPACITY] / conductance * log((v[T] - final) / (threshold(v) - final)) : INFINITY;
        if (v[TIME] + crossing < end) {
            v[T] = threshold(v), v[ON] = !v[ON], v[LAST_SWITCH] = v[TIME] += crossing;
        } else {
            v[T] = final + (v[T] - final) * exp(-(end - v[TIME]) * conductance / v[CAPACITY]), v[TIME] = end;
        }
    }
    update(v);
    return status;
}

static int set_up(Vessel *m, double start, bool has_stop, double stop) {
    char gain[32];
    if (!has_stop) return say(m, FAULT, "needs a stop time");
    m->s.v[TIME] = m->s.earliest = m->s.completed = start, m->s.v[STOP_TIME] = stop;
    snprintf(gain, sizeof gain, "%g", m->s.v[GAIN]);
    return m->s.v[SHARES] ? setenv("VESSEL_GAIN", gain, 1) : OK;
}

static int restore(Vessel *m, State *s) {
    double temperature = m->s.v[T], forgets = m->s.v[FORGETS];
    ALLOWED(~DEAD);
    if (forgets == 2) return say(m, FAULT, "cannot go back");
    m->s = *s, m->s.was_written = 0;
    if (forgets == 1 || (forgets == 3 && s->was_written)) m->s.v[T] = temperature;
    return OK;
}

#define ACCESS(version, name, type, ...)                                                              \
    int fmi##version##Get##name(Vessel *m, const unsigned *r, size_t n, type *values __VA_ARGS__) {   \
        if (may_get(m)) return FAULT;                                                                 \
        for (size_t i = 0; i < n; i++)                                                                \
            for (int k = 0; k < (r[i] >= WEIGHTS ? 3 : 1); k++) *values++ = (type)m->s.v[r[i] + k];   \
        return OK;                                                                                    \
    }                                                                                                 \
    int fmi##version##Set##name(Vessel *m, const unsigned *r, size_t n, type *values __VA_ARGS__) {   \
        for (size_t i = 0; i < n; i++) {                                                              \
            if (may_set(m, r[i])) return FAULT;                                                       \
            for (int k = 0; k < (r[i] >= WEIGHTS ? 3 : 1); k++) m->s.v[r[i] + k] = *values++;         \
        }                                                                                             \
        return OK;                                                                                    \
    }
#define COUNTED , size_t count
ACCESS(2, Real, double) ACCESS(2, Integer, int) ACCESS(2, Boolean, int)
ACCESS(3, Float64, double, COUNTED) ACCESS(3, Float32, float, COUNTED) ACCESS(3, Int32, int32_t, COUNTED)
ACCESS(3, Int64, int64_t, COUNTED) ACCESS(3, UInt8, uint8_t, COUNTED) ACCESS(3, Boolean, bool, COUNTED)

/* What both versions have alike but for its name. */
#define SHARED(fmi, STATE, DESERIALIZE, DERIVATIVES)                                                                    \
    int fmi##SetDebugLogging(Vessel *m) { return OK; }                                                                  \
    int fmi##SetString(Vessel *m, const unsigned *r, size_t n, const char **values) {                                   \
        ALLOWED(NEW | INIT); snprintf(m->trace, sizeof m->trace, "%s", values[0]); return OK; }                         \
    int fmi##ExitInitializationMode(Vessel *m) {                                                                        \
        RARE("ExitInitializationMode", INIT); update(m->s.v); m->s.mode = m->exchange ? EVENT : STEP; return OK; }      \
    int fmi##Terminate(Vessel *m) { RARE("Terminate", RUNNING | STEP_FAILED); m->s.mode = ENDED; return OK; }           \
    void fmi##FreeInstance(Vessel *m) { trace(m, m->s.mode == DEAD ? "FORBIDDEN" : "FreeInstance"); free(m); }          \
    int fmi##Get##STATE(Vessel *m, State **s) {                                                                         \
        ALLOWED(RUNNING); if (!*s) *s = malloc(sizeof **s), trace(m, "state made"); **s = m->s; return OK; }            \
    int fmi##Set##STATE(Vessel *m, State *s) { return restore(m, s); }                                                  \
    int fmi##Free##STATE(Vessel *m, State **s) { RARE("state freed", ~DEAD); free(*s); *s = NULL; return OK; }          \
    int fmi##Serialized##STATE##Size(Vessel *m, State *s, size_t *size) { *size = sizeof *s; return OK; }               \
    int fmi##Serialize##STATE(Vessel *m, State *s, char *bytes, size_t size) { memcpy(bytes, s, size); return OK; }     \
    int fmi##DESERIALIZE##STATE(Vessel *m, char *bytes, size_t size, State **s) {                                       \
        trace(m, "state made"); *s = memcpy(malloc(size), bytes, size); (*s)->was_written = 1; return OK; }             \
    int fmi##EnterEventMode(Vessel *m) {                                                                                \
        ALLOWED(m->s.completed == m->s.v[TIME] ? CONTINUOUS : 0); m->s.mode = EVENT; m->s.earliest = m->s.v[TIME]; return OK; } \
    int fmi##EnterContinuousTimeMode(Vessel *m) { ALLOWED(EVENT); m->s.mode = CONTINUOUS; return OK; }                  \
    int fmi##SetTime(Vessel *m, double time) {                                                                          \
        ALLOWED(time >= m->s.earliest && time <= m->s.v[STOP_TIME] ? CONTINUOUS : 0); m->s.v[TIME] = time; return OK; } \
    int fmi##SetContinuousStates(Vessel *m, double *x) {                                                                \
        ALLOWED(CONTINUOUS); if (*x < m->s.v[FLOOR]) return say(m, DISCARD, "is below its floor"); m->s.v[T] = *x; return OK; } \
    int fmi##GetContinuousStates(Vessel *m, double *x) { ALLOWED(INIT | RUNNING); *x = m->s.v[T]; return OK; }          \
    int fmi##GetNominalsOfContinuousStates(Vessel *m, double *x) { *x = 1; return OK; }                                 \
    int fmi##DERIVATIVES(Vessel *m, double *x) { int status = may_get(m); *x = m->s.v[SLOPE]; return status; }          \
    int fmi##GetEventIndicators(Vessel *m, double *z) { int status = may_get(m); *z = m->s.v[INDICATOR]; return status; }
SHARED(fmi2, FMUstate, DeSerialize, GetDerivatives)
SHARED(fmi3, FMUState, Deserialize, GetContinuousStateDerivatives)

static int complete(Vessel *m) {
    ALLOWED(CONTINUOUS);
    int status = failing(m->s.v, m->s.v[TIME]) ? fail(m) : OK;
    if (status != DISCARD) m->s.earliest = m->s.completed = m->s.v[TIME];
    return status;
}

/* The thermostat and the clock are updated in a second pass, so that an importer must iterate. */
static int discrete(Vessel *m, bool *again, double *next) {
    double *v = m->s.v;
    ALLOWED(EVENT);
    *again = (int)++v[CALLS] % 2;
    if (!*again) update(v);
    *next = (v[TICKS] + 1) * v[TICK_PERIOD];
    return OK;
}

Vessel *fmi2Instantiate(const char *name, int kind, const char *guid, const char *uri, void **callbacks) {
    char file[2000] = "", *to = file;
    unsigned code;
    if (!uri || strncmp(uri, "file:///", 8)) return NULL;
    for (uri += 7; *uri; uri++) *to++ = *uri == '%' && sscanf(uri + 1, "%2x", &code) ? uri += 2, (char)code : *uri;
    Vessel *m = create(2, kind == 0, guid, strcat(file, "/cop.csv"));
    if (m) m->log2 = callbacks[0];
    return m;
}

int fmi2SetupExperiment(Vessel *m, int has_tolerance, double tolerance, double start, int has_stop, double stop) {
    RARE("SetupExperiment", NEW);
    return set_up(m, start, has_stop, stop);
}

int fmi2EnterInitializationMode(Vessel *m) { RARE("EnterInitializationMode", NEW); m->s.mode = INIT; return OK; }
int fmi2GetBooleanStatus(Vessel *m, int kind, int *value) { *value = kind == 3 && m->s.stopped; return OK; }
int fmi2CompletedIntegratorStep(Vessel *m, int final, int *event, int *stop) { int status = complete(m); *event = 0, *stop = m->s.stopped; return status; }

int fmi2DoStep(Vessel *m, double time, double length) {
    int status = do_step(m, time, length);
    return m->s.stopped ? m->s.mode = STEP_FAILED, DISCARD : status;
}

int fmi2NewDiscreteStates(Vessel *m, struct { int again, stop, nominals, values, has_next; double next; } *info) {
    bool again;
    int status = discrete(m, &again, &info->next);
    info->again = again, info->stop = info->nominals = info->values = 0, info->has_next = 1;
    return status;
}

static Vessel *create3(int exchange, const char *token, const char *folder, void *log) {
    char file[2000];
    snprintf(file, sizeof file, "%scop.csv", folder);
    Vessel *m = create(3, exchange, token, file);
    if (m) m->log3 = log;
    return m;
}

Vessel *fmi3InstantiateModelExchange(const char *name, const char *token, const char *folder, bool visible, bool logging, void *environment, void *log) {
    return create3(1, token, folder, log);
}

Vessel *fmi3InstantiateCoSimulation(const char *name, const char *token, const char *folder, bool visible, bool logging, bool events, bool early,
                                    void *variables, size_t count, void *environment, void *log, void *update) {
    return create3(0, token, folder, log);
}

int fmi3EnterInitializationMode(Vessel *m, bool has_tolerance, double tolerance, double start, bool has_stop, double stop) {
    RARE("EnterInitializationMode", NEW);
    m->s.mode = INIT;
    return set_up(m, start, has_stop, stop);
}

int fmi3CompletedIntegratorStep(Vessel *m, bool final, bool *event, bool *stop) { int status = complete(m); *event = false, *stop = m->s.stopped; return status; }

int fmi3DoStep(Vessel *m, double time, double length, bool final, bool *event, bool *stop, bool *early, double *reached) {
    int status = do_step(m, time, length);
    *event = *early = false, *stop = m->s.stopped, *reached = m->s.v[TIME];
    return status;
}

int fmi3UpdateDiscreteStates(Vessel *m, bool *again, bool *stop, bool *nominals, bool *values, bool *has_next, double *next) {
    *stop = *nominals = *values = false, *has_next = true;
    return discrete(m, again, next);
}

/* JavaFMI looks these up. */
const char *fmi2GetVersion(void) { return "2.0"; }
const char *fmi2GetTypesPlatform(void) { return "default"; }
