#include "document/markup/rst_inline.h"

#include <cstring>

#include "document/vocabulary.h"

namespace emend::document {
namespace {

uint32_t hash_of_parameter(std::string_view name) {
  return static_cast<uint32_t>(std::hash<std::string_view>()(name));
}

enum class Role : uint8_t {
  kCode,       // Names something in a program, and so does any title.
  kReference,  // Its title, if it has one, is prose.
  kProse,
};

Role role_named(std::string_view name) {
  static const Vocabulary<Role> roles{
      {Role::kReference, "ref doc any numref download pep rfc issue source external"},
      {Role::kProse,
       "term dfn emphasis strong guilabel menuselection abbr title-reference title t index"},
  };
  return roles.find(name);
}

class RstInline {
 public:
  RstInline(std::string_view text, Prose& prose, const ParameterNames& parameters)
      : text_(text), scanner_(text, prose), parameters_(parameters) {}

  void read() {
    static constexpr ByteSet kMarks("`:*|\\_[");
    scanner_.read_marks(kMarks, [this](size_t at) { return read_mark(at); });
  }

 private:
  size_t read_mark(size_t at) {
    switch (text_[at]) {
      case '`':
        return has_at(text_, at, "``") ? read_literal(at) : read_interpreted(at, at, {});
      case ':':
        return read_colon(at);
      case '*':
        return read_emphasis(at);
      case '|':
        return read_substitution(at);
      case '\\':
        return read_backslash(at);
      case '_':
        return read_underscore(at);
      default:
        return read_footnote_reference(at);
    }
  }

  // The end of a reference, as in Python_.
  size_t read_underscore(size_t at) {
    if (is_name_byte(byte_at(text_, at + 1)) || byte_at(text_, at - 1) == '_') return at + 1;
    size_t begin = at;
    while (begin > 0 && at - begin < kLongestLabel &&
           (is_word_byte(text_[begin - 1]) || text_[begin - 1] == '-'))
      --begin;
    scanner_.pin(begin, at, Pin::kLabel);
    return scanner_.pass(at, at + 1);
  }

  // An escaped space glues an ending to markup, as in ``int``\ s.
  size_t drop_markup(size_t begin, size_t end) {
    if (byte_at(text_, end) != '\\') return scanner_.drop_with_ending(begin, end);
    const size_t glued = end + (is_ascii_space(byte_at(text_, end + 1)) ? 2 : 1);
    return scanner_.drop(begin, skip_while(text_, glued, is_word_byte));
  }

  size_t read_literal(size_t at) {
    const size_t close = text_.find("``", at + 3);
    return close == kNowhere ? at + 2 : drop_markup(at, skip_repeats(text_, close, '`'));
  }

  size_t read_colon(size_t at) {
    const size_t end = skip_while(text_, at + 1, is_role_name_byte);
    if (byte_at(text_, end) == '`' && text_[end - 1] == ':' && end > at + 2) {
      return has_at(text_, end, "``") ? end
                                      : read_interpreted(at, end, slice(text_, at + 1, end - 1));
    }
    return std::max(end, skip_url(text_, at));
  }

  size_t read_interpreted(size_t begin, size_t open, std::string_view role_name) {
    const size_t close = text_.find('`', open + 1);
    if (close == kNowhere || (role_name.empty() && (is_ascii_space(text_[open + 1]) ||
                                                    is_ascii_space(text_[close - 1])))) {
      return open + 1;
    }
    size_t end = close + 1;
    Role role = role_named(role_name.substr(role_name.rfind(':') + 1));
    bool is_label = role_name == "term";
    if (byte_at(text_, end) == '_') {
      role = Role::kProse;
      is_label = true;
      end = skip_repeats(text_, end, '_');
    } else if (const size_t suffix =
                   byte_at(text_, end) == ':' ? skip_while(text_, end, is_role_name_byte) : end;
               suffix > end + 2 && text_[suffix - 1] == ':') {
      role = role_named(slice(text_, end + 1, suffix - 1));
      end = suffix;
    }
    const size_t target = text_[close - 1] == '>' ? slice(text_, open, close).rfind('<') : kNowhere;
    if (target == kNowhere && role != Role::kProse) return drop_markup(begin, end);
    const size_t text_end = target == kNowhere ? close : open + target;
    scanner_.pass(begin, open + 1);
    if (is_label && target == kNowhere) scanner_.pin(open, close, Pin::kLabel);
    scanner_.take(open + 1, text_end, role == Role::kCode ? SpanKind::kString : SpanKind::kProse);
    scanner_.pass(text_end, end);
    return drop_markup(end, end);
  }

  size_t read_emphasis(size_t at) {
    const size_t content = skip_repeats(text_, at, '*');
    const size_t close = skip_while(text_, content, is_name_byte);
    if (content == at + 1 && byte_at(text_, close) == '*' &&
        parameters_.contains(slice(text_, content, close))) {
      return drop_markup(at, close + 1);
    }
    return has_at(text_, content, "\\ ") ? drop_markup(at, content) : scanner_.pass(at, content);
  }

  size_t read_substitution(size_t at) {
    const size_t close = text_.find('|', at + 1);
    const bool is_reference = close != kNowhere && !is_ascii_space(text_[at + 1]) &&
                              !is_ascii_space(text_[close - 1]) &&
                              !is_word_byte(byte_at(text_, at - 1)) &&
                              slice(text_, at, close).find_first_of("`\n") == kNowhere;
    return is_reference ? drop_markup(at, close + 1) : at + 1;
  }

  size_t read_backslash(size_t at) {
    const char next = byte_at(text_, at + 1);
    if (is_ascii_letter(next)) {
      return scanner_.drop(at, skip_while(text_, at + 1, is_ascii_letter));
    }
    scanner_.hide(at, at + (next == ' ' ? 2 : 1));
    return at + 2;
  }

  size_t read_footnote_reference(size_t at) {
    const size_t close = skip_while(text_, at + 1, [](char byte) {
      return is_role_name_byte(byte) || byte == '#' || byte == '.';
    });
    return has_at(text_, close, "]_") ? scanner_.drop(at, close + 2) : at + 1;
  }

  static constexpr size_t kLongestLabel = 64;

  std::string_view text_;
  Scanner scanner_;
  const ParameterNames& parameters_;
};

}  // namespace

ParameterNames::ParameterNames(std::string_view notes) : hashes_(notes.size() / sizeof(uint32_t)) {
  if (!hashes_.empty())
    std::memcpy(hashes_.data(), notes.data(), hashes_.size() * sizeof(uint32_t));
}

void ParameterNames::add(std::string_view name) {
  const uint32_t hash = hash_of_parameter(name);
  if (std::erase(hashes_, hash) == 0 && hashes_.size() == kCapacity) hashes_.erase(hashes_.begin());
  hashes_.push_back(hash);
}

bool ParameterNames::contains(std::string_view name) const {
  return std::find(hashes_.rbegin(), hashes_.rend(), hash_of_parameter(name)) != hashes_.rend();
}

std::string ParameterNames::notes() const {
  std::string notes(hashes_.size() * sizeof(uint32_t), '\0');
  if (!hashes_.empty()) std::memcpy(notes.data(), hashes_.data(), notes.size());
  return notes;
}

void read_rst_inline(std::string_view text, Prose& prose, const ParameterNames& parameters) {
  RstInline(text, prose, parameters).read();
}

}  // namespace emend::document
