// The functions here recurse on the nesting of lists in a type, which is at most four.
#include "semrun/analysis/inputs.h"

#include <algorithm>
#include <map>

#include "semrun/testing/cases/dice.h"

namespace semrun {
namespace {

/// Fewer items first, then smaller values. The last part tells any two apart.
struct Size {
    std::size_t items = 0;
    std::size_t ranks = 0;
    std::vector<std::size_t> shape = {};

    auto operator<=>(const Size&) const = default;
};

void measure(const Input& input, Size& size) {
    size.items += input.items.size();
    size.ranks += input.rank;
    size.shape.insert(size.shape.end(), {input.rank, input.items.size()});
    for (const Input& item : input.items) measure(item, size);
}

Size size_of_input(const Input& input) {
    Size size;
    measure(input, size);
    return size;
}

Input random_value(std::size_t lists, std::size_t values, int longest, Dice& dice) {
    if (lists == 0) return {static_cast<std::size_t>(dice.below(static_cast<int>(values)))};
    Input list;
    for (int n = dice.below(longest + 1); n > 0; --n)
        list.items.push_back(random_value(lists - 1, values, longest / 2 + 1, dice));
    return list;
}

/// Adds each value that is one step away: an item more or less, or another of the small values.
void add_neighbours(const Input& value, std::size_t lists, std::size_t values, bool larger,
                    std::vector<Input>& found) {
    if (lists == 0) {
        if (larger && value.rank + 1 < values) found.push_back({value.rank + 1});
        for (std::size_t rank = 0; !larger && rank < value.rank; rank += 1 + rank / 4)
            found.push_back({rank});
        return;
    }
    for (std::size_t i = 0; i < value.items.size() + (larger ? 1 : 0); ++i) {
        std::vector<Input>& items = found.emplace_back(value).items;
        const auto place = items.begin() + static_cast<std::ptrdiff_t>(i);
        larger ? items.emplace(place) : items.erase(place);
    }
    for (std::size_t i = 0; i < value.items.size(); ++i) {
        std::vector<Input> others;
        add_neighbours(value.items[i], lists - 1, values, larger, others);
        for (Input& other : others) found.emplace_back(value).items[i] = std::move(other);
    }
}

Term term_of(const Input& value, std::size_t lists, const std::vector<StoredTerm>& values,
             Arena& arena) {
    if (lists == 0) return values[value.rank].term();
    std::vector<Term> items;
    items.reserve(value.items.size());
    for (const Input& item : value.items) items.push_back(term_of(item, lists - 1, values, arena));
    return arena.list(items);
}

}  // namespace

CallMaker::CallMaker(const TypedMode& mode, World& world) : mode_(mode.mode) {
    for (std::size_t i = 0; i < mode.types.size(); ++i) {
        const std::optional<Type>& type = mode.types[i];
        if (mode_.arguments[i] != Direction::in || !type) continue;
        sources_.push_back({type->lists, small_values(*type, mode_.predicate, world)});
        if (sources_.back().values.empty())
            throw InputError("no value of the type " +
                             type_text({type->base, type->name}, world.program) + " was found");
    }
}

std::vector<Input> CallMaker::neighbours(const Input& input, Way way) const {
    std::vector<Input> found;
    for (std::size_t i = 0; i < sources_.size(); ++i) {
        std::vector<Input> others;
        add_neighbours(input.items[i], sources_[i].lists, sources_[i].values.size(),
                       way == Way::larger, others);
        for (Input& other : others) found.emplace_back(input).items[i] = std::move(other);
    }
    return found;
}

std::vector<Input> CallMaker::inputs(std::size_t count, std::uint64_t seed) const {
    std::map<Size, Input> all;
    std::vector<Input> queue{{0, std::vector<Input>(sources_.size())}};
    all.emplace(size_of_input(queue.front()), queue.front());
    for (std::size_t next = 0; next < queue.size() && all.size() < count / 3; ++next) {
        for (const Input& input : neighbours(queue[next], Way::larger)) {
            if (all.size() < count / 3 && all.emplace(size_of_input(input), input).second)
                queue.push_back(input);
        }
    }
    constexpr int longest_list = 7;
    Dice dice(seed);
    for (std::size_t tries = 0; all.size() < count && tries < 4 * count; ++tries) {
        Input input;
        // Few values make equal items likely, and many make different ones so.
        const bool few = dice.percent(30);
        for (const Source& source : sources_) {
            const std::size_t values =
                few ? std::min<std::size_t>(source.values.size(), 3) : source.values.size();
            input.items.push_back(random_value(source.lists, values, longest_list, dice));
        }
        all.emplace(size_of_input(input), input);
    }
    std::vector<Input> sorted;
    sorted.reserve(all.size());
    for (auto& [size, input] : all) sorted.push_back(std::move(input));
    return sorted;
}

Clause CallMaker::call(const Input& input) const {
    Arena arena;
    std::vector<Term> arguments;
    std::vector<NamedVariable> names;
    std::size_t next = 0;
    for (const Direction direction : mode_.arguments) {
        if (direction == Direction::in) {
            arguments.push_back(
                term_of(input.items[next], sources_[next].lists, sources_[next].values, arena));
            ++next;
        } else {
            const std::size_t n = names.size();
            arguments.push_back(arena.variable());
            names.push_back({arguments.back(),
                             n < 3 ? std::string(1, "XYZ"[n]) : "X" + std::to_string(n + 1),
                             {}});
        }
    }
    return make_query(arena.compound(mode_.predicate.name(), arguments), names);
}

Input CallMaker::shrink(Input input, const std::function<bool(const Input&)>& fails) const {
    constexpr int most_tries = 400;
    int tries = 0;
    for (bool smaller = true; smaller;) {
        std::vector<Input> candidates = neighbours(input, Way::smaller);
        std::ranges::sort(candidates, {}, size_of_input);
        const auto found = std::ranges::find_if(
            candidates, [&](const Input& each) { return ++tries <= most_tries && fails(each); });
        smaller = found != candidates.end();
        if (smaller) input = *found;
    }
    return input;
}

}  // namespace semrun
