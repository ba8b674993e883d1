#include "checker/certificate/records.h"

#include <fmt/core.h>
#include <simdjson.h>

#include <array>
#include <istream>
#include <unordered_map>
#include <variant>

#include "checker/verdict/findings.h"

namespace semrun {
namespace {

using Record = CertificateRecord;
using Value = simdjson::dom::element;
using Field = std::variant<Record::Text Record::*, Record::Number Record::*,
                           Record::Numbers Record::*, bool Record::*>;

// The most frequent come first.
// clang-format off
constexpr auto fields = std::to_array<std::pair<std::string_view, Field>>({
    {"rule", &Record::rule}, {"clause", &Record::clause}, {"kept", &Record::kept},
    {"with", &Record::with}, {"more", &Record::more},
    {"term", &Record::term}, {"functor", &Record::functor}, {"args", &Record::args},
    {"atom", &Record::atom}, {"integer", &Record::integer}, {"float", &Record::real},
    {"variable", &Record::variable}, {"string", &Record::string},
    {"answer", &Record::answer}, {"end", &Record::end}, {"whole", &Record::whole},
    {"infer", &Record::infer}, {"conclusion", &Record::conclusion}, {"premises", &Record::premises},
    {"by", &Record::by}, {"proved", &Record::proved},
    {"query", &Record::query}, {"machine", &Record::machine}, {"select", &Record::select},
    {"certificate", &Record::certificate}, {"version", &Record::version}, {"iso", &Record::iso},
    {"edition", &Record::edition}, {"constraints", &Record::constraints}, {"dialect", &Record::dialect},
});
// clang-format on

bool read(Value value, bool& place) { return value.get(place) == simdjson::SUCCESS; }

template <class Plain>
bool read(Value value, std::optional<Plain>& place) {
    return value.get(place.emplace()) == simdjson::SUCCESS;
}

bool read(Value value, Record::Numbers& place) {
    simdjson::dom::array items;
    if (value.get(items) != simdjson::SUCCESS) return false;
    place.emplace();
    for (const Value item : items) {
        if (item.get(place->emplace_back()) != simdjson::SUCCESS) return false;
    }
    return true;
}

}  // namespace

struct RecordReader::Parser {
    std::string line;
    simdjson::dom::parser json;

    /// Most lines are one of a few dozen, a rule with a clause, and need to be parsed only once.
    struct Familiar {
        std::string rule;
        Record record;
    };
    std::unordered_map<std::string, Familiar> familiar;

    void remember(const Record& record, std::size_t keys) {
        constexpr std::size_t most = 4096;
        if (!record.rule || keys != (record.clause ? 2U : 1U) || familiar.size() == most) return;
        Familiar& entry = familiar[line] = {std::string(*record.rule), record};
        entry.record.rule = entry.rule;
    }
};

RecordReader::RecordReader(std::istream& input)
    : input_(input), parser_(std::make_unique<Parser>()) {}

RecordReader::~RecordReader() = default;

const CertificateRecord* RecordReader::next() {
    std::string& text = parser_->line;
    do {
        if (!std::getline(input_, text)) return nullptr;
        ++line_;
    } while (text.find_first_not_of(" \t\r") == std::string::npos);
    if (const auto known = parser_->familiar.find(text); known != parser_->familiar.end())
        return &known->second.record;
    simdjson::dom::object object;
    if (parser_->json.parse(text).get(object) != simdjson::SUCCESS)
        unreadable("this line is not a JSON object");
    record_ = {};
    for (const auto member : object) {
        const auto* const field =
            std::find_if(fields.begin(), fields.end(),
                         [&](const auto& entry) { return entry.first == member.key; });
        if (field == fields.end()) {
            // A later version may have more keys, and is to be refused for its version.
            if (object["certificate"].is_string()) continue;
            unreadable(fmt::format("the format has no key {}", Json(member.key).text()));
        }
        if (!std::visit([&](auto place) { return read(member.value, record_.*place); },
                        field->second)) {
            unreadable(fmt::format("the value of \"{}\" is of the wrong kind, or out of range",
                                   member.key));
        }
    }
    parser_->remember(record_, object.size());
    return &record_;
}

void RecordReader::unreadable(std::string reason) const {
    throw Complaint{Complaint::Kind::unreadable, line_, std::move(reason)};
}

}  // namespace semrun
