/* The functions of an FMI 3 co-simulation. This is the only file to compile.

   Their names begin with FMI3_FUNCTION_PREFIX, so that several FMUs can be linked into one program. For a shared library,
   define FMI3_OVERRIDE_FUNCTION_PREFIX. The importer's fmi3Functions.h decides, if it is on the include path. */
#ifndef _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L
#endif
#ifdef __has_include
#if __has_include("fmi3Functions.h")
#include "fmi3Functions.h"
#define HAS_STANDARD_HEADER
#endif
#endif

#ifndef HAS_STANDARD_HEADER
#if defined FMI3_FUNCTION_PREFIX && !defined FMI3_OVERRIDE_FUNCTION_PREFIX
#define PREFIX FMI3_FUNCTION_PREFIX
#elif defined FMI3_ACTUAL_FUNCTION_PREFIX
#define PREFIX FMI3_ACTUAL_FUNCTION_PREFIX
#endif
#include <stdbool.h>
typedef int fmi3Status, fmi3DependencyKind, fmi3IntervalQualifier;
typedef void (*fmi3LogMessageCallback)(void *environment, int status, const char *category, const char *message);
typedef void (*Unused)(void);
typedef Unused fmi3IntermediateUpdateCallback, fmi3ClockUpdateCallback, fmi3LockPreemptionCallback,
    fmi3UnlockPreemptionCallback;
#endif

#include "instance.h"

#define CALL(name) EXPORTED(fmi3Status, name)
#define REFERENCES const uint32_t *references, size_t count
#define IDENTITY const char *name, const char *token, const char *resources, bool visible, bool logging

static void report(const Instance *instance) {
    fmi3LogMessageCallback logger = (fmi3LogMessageCallback)instance->logger;
    if (logger) logger(instance->environment, (fmi3Status)FAULT, "logStatusError", instance->message);
}

EXPORTED(const char *, fmi3GetVersion)(void) { return "3.0"; }

EXPORTED(void *, fmi3InstantiateCoSimulation)(IDENTITY, bool event_mode, bool early_return, REFERENCES, void *environment,
                                              fmi3LogMessageCallback logger, fmi3IntermediateUpdateCallback update) {
    Instance *instance = create(name, token, resources, 1, (void (*)(void))logger, environment);
    if (instance && event_mode) {
        unsupported(instance, "the event mode");
        destroy(instance);
        return NULL;
    }
    return instance;
}

EXPORTED(void *, fmi3InstantiateModelExchange)(IDENTITY, void *environment, fmi3LogMessageCallback logger) {
    return create(name, token, resources, 0, (void (*)(void))logger, environment);
}

EXPORTED(void *, fmi3InstantiateScheduledExecution)(IDENTITY, void *environment, fmi3LogMessageCallback logger,
                                                    fmi3ClockUpdateCallback update, fmi3LockPreemptionCallback lock,
                                                    fmi3UnlockPreemptionCallback unlock) {
    return create(name, token, resources, 0, (void (*)(void))logger, environment);
}

CALL(fmi3EnterInitializationMode)(void *fmu, bool has_tolerance, double tolerance, double start, bool has_stop,
                                  double stop) {
    return set_start_time(fmu, start) ? FAULT : enter_initialisation(fmu);
}

EXPORTED(void, fmi3FreeInstance)(void *fmu) { destroy(fmu); }
CALL(fmi3SetDebugLogging)(void *fmu, bool on, size_t count, const char *const *categories) { return (fmi3Status)OK; }
CALL(fmi3ExitInitializationMode)(void *fmu) { return exit_initialisation(fmu); }
CALL(fmi3Terminate)(void *fmu) { return terminate(fmu); }
CALL(fmi3Reset)(void *fmu) { return reset(fmu); }

CALL(fmi3DoStep)(void *fmu, double time, double seconds, bool final, bool *event, bool *stop, bool *early,
                 double *reached) {
    int status = step(fmu, seconds);
    if (event) *event = false;
    if (stop) *stop = false;
    if (early) *early = false;
    if (reached) *reached = status == OK ? time + seconds : time;
    return status;
}

CALL(fmi3GetFloat64)(void *fmu, REFERENCES, double *values, size_t size) {
    return size < count ? unsupported(fmu, "fewer values than references") : get_values(fmu, references, count, values);
}

CALL(fmi3SetFloat64)(void *fmu, REFERENCES, const double *values, size_t size) {
    return size < count ? unsupported(fmu, "fewer values than references") : set_values(fmu, references, count, values);
}

CALL(fmi3GetFMUState)(void *fmu, void **state) { return get_state(fmu, state); }
CALL(fmi3SetFMUState)(void *fmu, void *state) { return set_state(fmu, state); }
CALL(fmi3FreeFMUState)(void *fmu, void **state) { return free_state(state); }
CALL(fmi3SerializedFMUStateSize)(void *fmu, void *state, size_t *size) { return state_size(state, size); }
CALL(fmi3SerializeFMUState)(void *fmu, void *state, uint8_t *bytes, size_t size) { return serialise(fmu, state, bytes, size); }

CALL(fmi3DeserializeFMUState)(void *fmu, const uint8_t *bytes, size_t size, void **state) {
    return deserialise(fmu, bytes, size, state);
}

/* The rest exists because importers refuse a library that lacks any function. */
#define NONE(name, ...) CALL(name)(void *fmu, REFERENCES, __VA_ARGS__) { return no_values(fmu, count); }
#define NO_VALUES(kind, type) \
    NONE(fmi3Get##kind, type *values, size_t size) NONE(fmi3Set##kind, type const *values, size_t size)
#define UNSUPPORTED(name, ...) CALL(name)(__VA_ARGS__) { return unsupported(fmu, #name); }
#define DERIVATIVE const uint32_t *knowns, size_t known_count, const double *seed, size_t seed_size, double *values, size_t size

NO_VALUES(Float32, float) NO_VALUES(Int8, int8_t) NO_VALUES(UInt8, uint8_t) NO_VALUES(Int16, int16_t)
NO_VALUES(UInt16, uint16_t) NO_VALUES(Int32, int32_t) NO_VALUES(UInt32, uint32_t) NO_VALUES(Int64, int64_t)
NO_VALUES(UInt64, uint64_t) NO_VALUES(Boolean, bool) NO_VALUES(String, const char *)
NONE(fmi3GetBinary, size_t *sizes, const uint8_t **values, size_t size)
NONE(fmi3SetBinary, const size_t *sizes, const uint8_t *const *values, size_t size)
NONE(fmi3GetClock, bool *values)
NONE(fmi3SetClock, const bool *values)

UNSUPPORTED(fmi3EnterEventMode, void *fmu)
UNSUPPORTED(fmi3EnterStepMode, void *fmu)
UNSUPPORTED(fmi3EvaluateDiscreteStates, void *fmu)
UNSUPPORTED(fmi3UpdateDiscreteStates, void *fmu, bool *again, bool *stop, bool *nominals, bool *values, bool *has_next,
            double *next)
UNSUPPORTED(fmi3EnterConfigurationMode, void *fmu)
UNSUPPORTED(fmi3ExitConfigurationMode, void *fmu)
UNSUPPORTED(fmi3GetNumberOfVariableDependencies, void *fmu, uint32_t reference, size_t *count)
UNSUPPORTED(fmi3GetVariableDependencies, void *fmu, uint32_t reference, size_t *elements, uint32_t *knowns,
            size_t *known_elements, fmi3DependencyKind *kinds, size_t count)
UNSUPPORTED(fmi3GetDirectionalDerivative, void *fmu, REFERENCES, DERIVATIVE)
UNSUPPORTED(fmi3GetAdjointDerivative, void *fmu, REFERENCES, DERIVATIVE)
UNSUPPORTED(fmi3GetOutputDerivatives, void *fmu, REFERENCES, const int32_t *orders, double *values, size_t size)
UNSUPPORTED(fmi3GetIntervalDecimal, void *fmu, REFERENCES, double *intervals, fmi3IntervalQualifier *qualifiers)
UNSUPPORTED(fmi3GetIntervalFraction, void *fmu, REFERENCES, uint64_t *counters, uint64_t *resolutions,
            fmi3IntervalQualifier *qualifiers)
UNSUPPORTED(fmi3GetShiftDecimal, void *fmu, REFERENCES, double *shifts)
UNSUPPORTED(fmi3GetShiftFraction, void *fmu, REFERENCES, uint64_t *counters, uint64_t *resolutions)
UNSUPPORTED(fmi3SetIntervalDecimal, void *fmu, REFERENCES, const double *intervals)
UNSUPPORTED(fmi3SetIntervalFraction, void *fmu, REFERENCES, const uint64_t *counters, const uint64_t *resolutions)
UNSUPPORTED(fmi3SetShiftDecimal, void *fmu, REFERENCES, const double *shifts)
UNSUPPORTED(fmi3SetShiftFraction, void *fmu, REFERENCES, const uint64_t *counters, const uint64_t *resolutions)
UNSUPPORTED(fmi3ActivateModelPartition, void *fmu, uint32_t clock, double time)
UNSUPPORTED(fmi3EnterContinuousTimeMode, void *fmu)
UNSUPPORTED(fmi3CompletedIntegratorStep, void *fmu, bool final, bool *event, bool *stop)
UNSUPPORTED(fmi3SetTime, void *fmu, double time)
UNSUPPORTED(fmi3SetContinuousStates, void *fmu, const double *values, size_t size)
UNSUPPORTED(fmi3GetContinuousStateDerivatives, void *fmu, double *values, size_t size)
UNSUPPORTED(fmi3GetEventIndicators, void *fmu, double *values, size_t size)
UNSUPPORTED(fmi3GetContinuousStates, void *fmu, double *values, size_t size)
UNSUPPORTED(fmi3GetNominalsOfContinuousStates, void *fmu, double *values, size_t size)
UNSUPPORTED(fmi3GetNumberOfEventIndicators, void *fmu, size_t *count)
UNSUPPORTED(fmi3GetNumberOfContinuousStates, void *fmu, size_t *count)
