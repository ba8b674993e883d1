#include "semrun/cli/processes/isolated.h"

#include <poll.h>
#include <sched.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <fstream>
#include <list>
#include <map>
#include <vector>

#include "semantics/text/diagnostic.h"

namespace semrun {
namespace {

void lower_limit(decltype(RLIMIT_AS) resource, rlim_t soft, rlim_t hard) {
    rlimit limit{};
    getrlimit(resource, &limit);
    limit = {std::min(soft, limit.rlim_max), std::min(hard, limit.rlim_max)};
    setrlimit(resource, &limit);
}

rlim_t address_space() {
    rlim_t pages = 0;
    std::ifstream("/proc/self/statm") >> pages;
    return pages * static_cast<rlim_t>(sysconf(_SC_PAGESIZE));
}

[[noreturn]] void serve(const Job& job, int pipe) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    const auto seconds = static_cast<rlim_t>(job.time.count());
    const rlim_t memory = address_space() + job.memory;
    lower_limit(RLIMIT_CPU, seconds, seconds + 1);
    lower_limit(RLIMIT_AS, memory, memory);
    lower_limit(RLIMIT_FSIZE, 0, 0);
    lower_limit(RLIMIT_CORE, 0, 0);
    // For one that waits, and so uses no processor.
    alarm(static_cast<unsigned>(30 * seconds));
    close(STDIN_FILENO);
    close(STDOUT_FILENO);
    try {
        const std::string text = job.work();
        for (std::string_view rest = text; !rest.empty();) {
            const ssize_t count = write(pipe, rest.data(), rest.size());
            if (count <= 0) _exit(1);
            rest.remove_prefix(static_cast<std::size_t>(count));
        }
        _exit(0);
    } catch (...) {
        _exit(1);
    }
}

/// It is killed if it has not ended when this goes.
class Child {
public:
    Child(std::size_t job_number, const Job& job) : number(job_number) {
        std::array<int, 2> ends{-1, -1};
        if (::pipe(ends.data()) == 0) id_ = fork();
        if (id_ == 0) serve(job, ends[1]);
        const int error = errno;
        close(ends[1]);
        pipe = ends[0];
        if (id_ > 0) return;
        close(pipe);
        throw InputError(std::string("cannot start a process: ") + std::strerror(error));
    }
    Child(const Child&) = delete;
    Child& operator=(const Child&) = delete;
    ~Child() {
        close(pipe);
        if (id_ > 0 && kill(id_, SIGKILL) == 0) waitpid(id_, nullptr, 0);
    }

    /// False at the end of what it says.
    bool read_more() {
        std::array<char, 4096> block{};
        const ssize_t count = read(pipe, block.data(), block.size());
        if (count > 0) text_.append(block.data(), static_cast<std::size_t>(count));
        return count > 0 || (count < 0 && errno == EINTR);
    }

    JobResult result() {
        int status = 0;
        waitpid(id_, &status, 0);
        id_ = -1;
        if (WIFEXITED(status) && WEXITSTATUS(status) == 0)
            return {JobResult::End::finished, std::move(text_)};
        const bool is_late =
            WIFSIGNALED(status) && (WTERMSIG(status) == SIGXCPU || WTERMSIG(status) == SIGALRM);
        return {is_late ? JobResult::End::out_of_time : JobResult::End::crashed, {}};
    }

    const std::size_t number;
    int pipe = -1;

private:
    pid_t id_ = -1;
    std::string text_;
};

}  // namespace

void run_isolated(std::size_t count, std::size_t at_a_time,
                  const std::function<Job(std::size_t)>& job,
                  const std::function<bool(std::size_t, const JobResult&)>& done) {
    // If it were ignored, as a parent may have left it, no child's status could be had.
    std::signal(SIGCHLD, SIG_DFL);
    std::list<Child> running;
    std::map<std::size_t, JobResult> results;
    for (std::size_t started = 0, handed_on = 0; handed_on < count;) {
        for (; started < count && running.size() < at_a_time; ++started)
            running.emplace_back(started, job(started));
        std::vector<pollfd> pipes;
        for (const Child& child : running) pipes.push_back({child.pipe, POLLIN, 0});
        poll(pipes.data(), pipes.size(), -1);
        auto ready = pipes.begin();
        running.remove_if([&](Child& child) {
            if (ready++->revents == 0 || child.read_more()) return false;
            return results.emplace(child.number, child.result()).second;
        });
        for (; results.contains(handed_on); ++handed_on) {
            if (!done(handed_on, results.extract(handed_on).mapped())) return;
        }
    }
}

std::size_t processor_count() {
    cpu_set_t allowed;
    return sched_getaffinity(0, sizeof allowed, &allowed) == 0
               ? static_cast<std::size_t>(CPU_COUNT(&allowed))
               : 1;
}

}  // namespace semrun
