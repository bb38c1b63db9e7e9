#include "core/exchange/scipy_follower.h"

namespace phaselab {
namespace {

constexpr std::string_view rates = R"(

def rates(t: float, state: np.ndarray) -> np.ndarray:
    return np.array(evaluate(np.float64(t), state)["rates"], dtype=float)
)";

constexpr std::string_view adaptive = R"(

def steps(now: float, state: np.ndarray) -> Iterator[tuple[float, np.ndarray, Callable]]:
    """Yields the end of each step, and the state as a function of the time within it."""
    for until in [stop for stop in STOPS if min(now, TIMES[1]) < stop < max(now, TIMES[1])] + [TIMES[1]]:
        hops = 0
        while abs(until - now) > 1e-15 * abs(until):
            solver = SOLVER(rates, now, state, until, rtol=RTOL, atol=np.array(ATOL), max_step=MAX_STEP)
            while solver.status == "running":
                failure = solver.step()
                if solver.status == "failed" or solver.t == now:
                    break
                hops = hops if abs(solver.t - now) < 1e-11 * abs(now) else 0
                now, state = solver.t, solver.y.copy()
                yield now, state, solver.dense_output()
            else:
                break
            # No step across a jump in a rate may be short enough, so hop over it.
            hop = np.copysign(min(1e-14 * abs(now), abs(until - now)), until - now)
            change = hop * rates(now + hop, state)
            hops += 1
            if hops > 100 or not np.all(np.abs(change) <= 1e-4 * np.abs(state) + 1e9 * np.array(ATOL)):
                sys.exit(f"the orbit cannot go on at t = {now}: {failure}")
            now, state = now + hop, state + change
)";

constexpr std::string_view implicitSolution = R"(

def solved(known: np.ndarray, weight: float, t: float, x: np.ndarray) -> np.ndarray:
    """The x that equals known + weight * rates(t, x)."""
    found = optimize.root(lambda x: known + weight * rates(t, x) - x, x, tol=1e-13)
    if not np.all(np.abs(found.fun) <= 1e-8 * np.max(np.abs(found.x) + np.abs(known))):
        sys.exit(f"the orbit has no implicit step to t = {t}")
    return found.x
)";

constexpr std::string_view fixed = R"(

def steps(now: float, state: np.ndarray) -> Iterator[tuple[float, np.ndarray, Callable]]:
    """Yields the end of each step, and the state as a function of the time within it."""
    step = np.copysign(STEP, TIMES[1] - TIMES[0])
    count = int(np.ceil((TIMES[1] - TIMES[0]) / step * (1 - 1e-12)))
    for done in range(int((now - TIMES[0]) / step), count):
        until = TIMES[1] if done + 1 == count else float(f"{TIMES[0] + (done + 1) * step:.15g}")
        if (until - now) / step > 0:
            reached = advance(now, state, until - now)
            if not np.all(np.isfinite(reached)):
                sys.exit(f"the orbit cannot go on at t = {now}")
            yield until, reached, lambda t: reached + (state - reached) * (until - t) / (until - now)
            now, state = until, reached
)";

constexpr std::string_view smoothFollower = R"(

def follow() -> Iterator[tuple[float, np.ndarray]]:
    yield TIMES[0], np.array(START)
    for t, state, _ in steps(TIMES[0], np.array(START)):
        yield t, state
)";

constexpr std::string_view jumpingFollower = R"(

def holding(t: float, state: np.ndarray) -> np.ndarray:
    margins = np.array(evaluate(np.float64(t), state)["margins"])
    return np.where(STRICT, margins > 0, margins >= 0)


def follow() -> Iterator[tuple[float, np.ndarray]]:
    """An event fires when its condition turns from false to true."""
    now, state, fired = TIMES[0], np.array(START), {}
    for index in range(len(evaluate(now, state)["starts"])):
        state = np.array(evaluate(np.float64(now), state)["starts"][index](), dtype=float)
    armed = ~holding(now, state)
    while True:
        yield now, state
        for t, reached, between in steps(now, state):
            if np.any(armed & holding(t, reached)):
                break
            now, armed = t, ~holding(t, reached)
            yield now, reached
        else:
            return
        while (middle := (now + t) / 2) not in (now, t):
            if np.any(armed & holding(middle, between(middle))):
                t, reached = middle, between(middle)
            else:
                now = middle
        now, state = t, reached
        yield now, state
        due = list(np.flatnonzero(armed & holding(now, state)))
        armed = ~holding(now, state)
        for index in due:
            if abs(now - fired.get(index, np.inf)) <= 1e-11 * abs(now - TIMES[0]):
                sys.exit(f"the events come without end at t = {now}")
            fired[index] = now
            values, stops = evaluate(np.float64(now), state)["jumps"][index]()
            state = np.array(values, dtype=float)
            if stops:
                yield now, state
                return
            due += list(np.flatnonzero(armed & holding(now, state)))
            armed = ~holding(now, state)
        # A ball that has bounced is still on the floor, but is leaving it.
        instant = 1e-12 * (TIMES[1] - TIMES[0])
        armed |= ~holding(now + instant, state + instant * rates(now, state))
)";

constexpr std::string_view closing = R"(

def main() -> None:
    print(",".join(NAMES))
    with np.errstate(all="ignore"):
        for t, state in follow():
            print(",".join(repr(float(value)) for value in [t, *state, *evaluate(np.float64(t), state)["outputs"]]))


if __name__ == "__main__":
    main()
)";

std::string_view formulaOf(Method scheme) {
    switch (scheme) {
    case Method::Euler: return "return x + h * rates(t, x)";
    case Method::ImplicitEuler: return "return solved(x, h, t + h, x)";
    case Method::Heun: return "k1 = rates(t, x)\n    return x + h / 2 * (k1 + rates(t + h, x + h * k1))";
    case Method::Midpoint: return "return x + h * rates(t + h / 2, x + h / 2 * rates(t, x))";
    case Method::CrankNicolson: return "return solved(x + h / 2 * rates(t, x), h / 2, t + h, x)";
    default:
        return "k1 = rates(t, x)\n    k2 = rates(t + h / 2, x + h / 2 * k1)\n    k3 = rates(t + h / 2, x + h / 2 * "
               "k2)\n"
               "    return x + h / 6 * (k1 + 2 * k2 + 2 * k3 + rates(t + h, x + h * k3))";
    }
}

} // namespace

std::string adaptiveSteps() {
    return std::string(rates).append(adaptive);
}

std::string fixedSteps(Method scheme) {
    return std::string(rates)
        .append(scheme == Method::ImplicitEuler || scheme == Method::CrankNicolson ? implicitSolution : "")
        .append("\n\ndef advance(t: float, x: np.ndarray, h: float) -> np.ndarray:\n    ")
        .append(formulaOf(scheme))
        .append("\n")
        .append(fixed);
}

std::string orbitPrinter(bool hasEvents) {
    return std::string(hasEvents ? jumpingFollower : smoothFollower).append(closing);
}

} // namespace phaselab
