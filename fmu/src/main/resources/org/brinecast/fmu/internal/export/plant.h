/* A whole plant, which runs in a Java process of its own from the program in the FMU's resources.

   The process has a socket as its standard input. Each frame on it, either way, is a code and a length as 32-bit
   integers and then that many bytes, all in the machine's own order. A reply with the code 1 holds a message. */
#ifdef _WIN32
#error "A plant's FMU needs Linux or macOS."
#endif
#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

enum { INITIALISE, STEP, SAVE, RESTORE };

typedef struct {
    pid_t process;
    int line;
    Bytes reply;
} Model;

static int transmit(int line, void *data, size_t size, int sending) {
    char *at = data;
    while (size > 0) {
        ssize_t done = sending ? send(line, at, size, MSG_NOSIGNAL) : recv(line, at, size, 0);
        if (done < 0 && errno == EINTR) continue;
        if (done <= 0) return 0;
        at += done;
        size -= (size_t)done;
    }
    return 1;
}

static int ask(Model *model, int request, void *data, size_t size, Bytes *reply, Message message) {
    int32_t head[2] = {request, (int32_t)size};
    if (!transmit(model->line, head, sizeof head, 1) || !transmit(model->line, data, size, 1) ||
        !transmit(model->line, head, sizeof head, 0) || !resize(reply, (size_t)head[1], message) ||
        !transmit(model->line, reply->data, reply->size, 0)) {
        return SAY(message, "The plant's Java process has ended. It needs Java 17 or newer; see its standard error.");
    }
    return head[0] == 0 || SAY(message, "%.*s", (int)reply->size, (const char *)reply->data);
}

static int model_open(Model *model, const char *resources, Message message) {
    char java[4096], class_path[4096];
    const char *home = getenv("JAVA_HOME");
    char *arguments[] = {java, "-XX:+UseSerialGC", "-XX:-UsePerfData", "--enable-native-access=ALL-UNNAMED",
                         "-cp", class_path, MAIN_CLASS, (char *)resources, NULL};
    posix_spawn_file_actions_t actions;
    int ends[2], failure;
    if (!resources) return SAY(message, "The importer did not say where the FMU's resources are.");
    snprintf(java, sizeof java, "%s%sjava", home ? home : "", home && *home ? "/bin/" : "");
    snprintf(class_path, sizeof class_path, "%s/program/*", resources);
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0) return SAY(message, "No socket can be made: %s.", strerror(errno));
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    fcntl(ends[1], F_SETFD, FD_CLOEXEC);
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, ends[1], STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, STDERR_FILENO, STDOUT_FILENO);
    failure = posix_spawnp(&model->process, java, &actions, NULL, arguments, environ);
    posix_spawn_file_actions_destroy(&actions);
    close(ends[1]);
    model->line = ends[0];
    if (failure) {
        close(model->line);
        model->process = 0;
        return SAY(message, "A plant's FMU needs Java 17 or newer, in JAVA_HOME or on the PATH, but %.1000s cannot be started: %s.",
                   java, strerror(failure));
    }
    return 1;
}

static void model_close(Model *model) {
    if (model->process) {
        shutdown(model->line, SHUT_RDWR);
        close(model->line);
        while (waitpid(model->process, NULL, 0) < 0 && errno == EINTR) continue;
    }
    free(model->reply.data);
}

/* Sends the importer's time and the inputs, and takes the outputs. */
static int evaluate(Model *model, int request, double time, double *values, Message message) {
    double sent[1 + INPUTS];
    memcpy(sent, values, sizeof sent);
    sent[0] = time;
    if (!ask(model, request, sent, sizeof sent, &model->reply, message)) return 0;
    /* The reply is empty, and the outputs stand, if no whole second has passed. */
    if (model->reply.size > 0) memcpy(values + 1 + INPUTS, model->reply.data, (VALUES - 1 - INPUTS) * sizeof(double));
    return 1;
}

static int model_initialise(Model *model, double *values, Message message) {
    return evaluate(model, INITIALISE, values[0], values, message);
}

static int model_step(Model *model, double elapsed, double seconds, double *values, Message message) {
    return evaluate(model, STEP, elapsed + seconds, values, message);
}

static int model_save(Model *model, Bytes *state, Message message) {
    return ask(model, SAVE, NULL, 0, state, message);
}

static int model_restore(Model *model, const Bytes *state, Message message) {
    return ask(model, RESTORE, state->data, state->size, &model->reply, message);
}
