#include "semrun/web/module/request.h"

#include <filesystem>

#include <nlohmann/json.hpp>

#include "semantics/text/decoding.h"
#include "semrun/views/choices.h"

namespace semrun::web {
namespace {

using Value = nlohmann::json;

/// The members of a JSON object, by type. One that is null counts as absent.
class Members {
public:
    explicit Members(const Value& object) : object_(object) {
        if (!object.is_object()) throw InputError("a request, and a file in it, is a JSON object");
    }

    std::optional<std::string> text(const char* key) const {
        const Value* const value = find(key, &Value::is_string, "text");
        return value != nullptr ? std::optional(value->get<std::string>()) : std::nullopt;
    }

    bool truth(const char* key, bool usual) const {
        const Value* const value = find(key, &Value::is_boolean, "true or false");
        return value != nullptr ? value->get<bool>() : usual;
    }

    /// A greater one than `most` is taken for that.
    template <class Number>
    std::optional<Number> number(const char* key, Number least, Number most) const {
        const Value* const value = find(key, &Value::is_number, "a number");
        if (value == nullptr) return std::nullopt;
        const auto given = value->get<double>();
        if (given < static_cast<double>(least))
            throw InputError(fmt::format("{} is at least {}", key, least));
        return given < static_cast<double>(most) ? static_cast<Number>(given) : most;
    }

    template <class Choice>
    std::optional<Choice> choice(
        const char* key, std::initializer_list<std::pair<std::string_view, Choice>> choices) const {
        const std::optional<std::string> word = text(key);
        return word ? std::optional(chosen(key, *word, choices)) : std::nullopt;
    }

    File file(const char* key) const {
        const Value* const value = find(key, &Value::is_object, "a file");
        return value != nullptr ? Members(*value).as_file() : nullptr;
    }

    File as_file() const {
        const std::string name = required(text("name"), "name for a file").value();
        auto decoded = decode_text(required(text("text"), "text for " + name).value());
        if (!decoded) throw InputError(name + " is a binary file, not plain text");
        return std::make_shared<const Source>(Source{name, std::move(*decoded)});
    }

    std::span<const Value> list(const char* key) const {
        const Value* const value = find(key, &Value::is_array, "a list");
        if (value == nullptr) return {};
        return value->get_ref<const Value::array_t&>();
    }

private:
    const Value* find(const char* key, bool (Value::*fits)() const, std::string_view kind) const {
        const auto member = object_.find(key);
        if (member == object_.end() || member->is_null()) return nullptr;
        if (!(*member.*fits)()) throw InputError(fmt::format("{} has to be {}", key, kind));
        return &*member;
    }

    const Value& object_;
};

void read_loading(const Members& members, Request& request) {
    request.program = members.file("program");
    request.rules = members.file("rules");
    request.typed = members.file("typed");
    for (const Value& file : members.list("files"))
        request.files.push_back(Members(file).as_file());
    const auto dialect = members.choice<Dialect>(
        "dialect", {{"classic", Dialect::relaxed}, {"swi", Dialect::swi}, {"iso", Dialect::iso}});
    if (dialect == Dialect::iso) {
        request.flags.dialect = Dialect::iso;
    } else {
        request.dialect.asked = dialect;
    }
    if (!members.truth("occursCheck", true)) request.flags.occurs_check = OccursCheck::off;
    request.flags.unknown =
        members.choice<Unknown>("unknown", {{"error", Unknown::error}, {"fail", Unknown::fail}})
            .value_or(request.flags.unknown);
}

void read_budgets(const Members& members, Request& request) {
    constexpr std::size_t most_megabytes = 1024;
    request.answers =
        members.number<std::uint64_t>("answers", 1, Budget::unlimited).value_or(request.answers);
    request.steps = members.number<std::uint64_t>("steps", 0, Budget::unlimited);
    request.time =
        decltype(request.time)(members.number("seconds", 0.0, 1e6).value_or(request.time.count()));
    if (const auto megabytes = members.number<std::size_t>("megabytes", 1, most_megabytes))
        request.memory = *megabytes << 20U;
}

void read_querying(const Members& members, Request& request) {
    request.query = members.text("query");
    if (const auto name = members.text("machine")) {
        request.machine = machine_named(*name);
        if (!request.machine) throw InputError(fmt::format("there is no machine '{}'", *name));
    }
    request.selection =
        members
            .choice<Selection>("select", {{"left", Selection::left}, {"right", Selection::right}})
            .value_or(request.selection);
    request.check = members.truth("check", request.check);
    request.input = members.text("input").value_or("");
}

ViewOptions read_view(const Members& members) {
    using enum Format;
    constexpr std::size_t plenty = 1'000'000;
    ViewOptions options;
    if (const auto name = members.text("view")) options.view = chosen("view", *name, view_names);
    options.format = members.choice<Format>(
        "format",
        {{"text", text}, {"outline", outline}, {"dot", dot}, {"tex", tex}, {"steps", html}});
    options.nodes = members.number<std::size_t>("maxNodes", 1, plenty);
    options.limits.term =
        members.number<std::size_t>("maxTerm", 4, plenty).value_or(options.limits.term);
    options.frame = members.number<std::size_t>("frame", 1, plenty);
    if (const auto blanks = members.text("blank")) options.blanks = parse_blanks(*blanks);
    options.rendering.width = members.number<std::size_t>("width", 30, plenty);
    options.rendering.fragment = members.truth("fragment", false);
    return options;
}

std::string plain_path(const std::string& path) {
    return std::filesystem::path(path).lexically_normal().string();
}

}  // namespace

SourceReader Request::reader() const {
    const auto find = [this](const std::string& path) -> File {
        const auto is_it = [&](const File& file) {
            return plain_path(file->name) == plain_path(path);
        };
        if (program && is_it(program)) return program;
        const auto found = std::ranges::find_if(files, is_it);
        return found != files.end() ? *found : nullptr;
    };
    SourceReader reader = [find](const std::string& path) { return required(find(path), path); };
    reader.identify = [find](const std::string& path) {
        return find(path) ? std::optional(plain_path(path)) : std::nullopt;
    };
    return reader;
}

Request read_request(std::string_view json) {
    const Value object = Value::parse(json, nullptr, false);
    const Members members(object);
    Request request;
    request.command = members.text("command").value_or("");
    read_loading(members, request);
    read_budgets(members, request);
    read_querying(members, request);
    request.view = read_view(members);
    for (const Value& mode : members.list("modes")) {
        if (!mode.is_string()) throw InputError("a mode has to be text");
        request.modes.push_back(mode.get<std::string>());
    }
    request.explain = members.truth("explain", false);
    request.cases = members.number("cases", 1, 1'000'000'000).value_or(request.cases);
    request.seed = members.number<std::uint64_t>("seed", 0, UINT64_MAX).value_or(request.seed);
    return request;
}

}  // namespace semrun::web
