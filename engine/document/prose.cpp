#include "document/prose.h"

#include <algorithm>

#include "support/error.h"
#include "support/strings.h"

namespace emend {

Prose::Prose(Rendition rendition)
    : rendition_(std::make_unique<const Rendition>(std::move(rendition))),
      source_(rendition_->text) {}

ByteRange Prose::Segment::source_range(ByteRange range) const {
  const auto map = [this](size_t offset, size_t within_replacement) {
    if (offset <= text_begin) return source_begin;
    if (offset >= text_begin + text_size) return source_begin + source_size;
    return source_begin + (text_size == source_size ? offset - text_begin : within_replacement);
  };
  return {map(range.begin, 0), map(range.end, source_size)};
}

std::vector<Prose::Segment>::const_iterator Prose::segment_at(size_t text_offset) const {
  const auto next = std::ranges::upper_bound(segments_, text_offset, {}, &Segment::text_begin);
  return next == segments_.begin() ? next : next - 1;
}

ByteRange Prose::source_range(ByteRange range) const {
  if (segments_.empty()) return is_whole_source_ ? range : ByteRange{};
  const size_t begin = segment_at(range.begin)->source_range(range).begin;
  return {begin,
          range.end > range.begin ? segment_at(range.end - 1)->source_range(range).end : begin};
}

const Place* Prose::place_of(size_t source_offset) const {
  if (!rendition_) return nullptr;
  const auto& sections = rendition_->sections;
  const auto next =
      std::ranges::upper_bound(sections, source_offset, {}, &Rendition::Section::begin);
  return next == sections.begin() ? nullptr : &(next - 1)->place;
}

Block Prose::block_at(size_t text_offset) const {
  const auto next = std::ranges::upper_bound(blocks_, text_offset, {}, &BlockStart::text_begin);
  const BlockStart start =
      next == blocks_.begin() ? BlockStart{0, BlockKind::kParagraph} : *(next - 1);
  return {{start.text_begin, next == blocks_.end() ? text().size() : next->text_begin}, start.kind};
}

bool Prose::hides_word_in(ByteRange text_range) const {
  const auto next = std::ranges::lower_bound(hidden_words_, text_range.begin);
  return next != hidden_words_.end() && *next < text_range.end;
}

Pin Prose::pin_of(ByteRange source_range) const {
  const auto next = std::ranges::partition_point(
      pins_, [&](const PinnedRange& pinned) { return pinned.range.end <= source_range.begin; });
  return next != pins_.end() && next->range.begin < source_range.end ? next->reason : Pin::kNone;
}

void Prose::pin(std::string_view piece, Pin reason) {
  if (piece.empty()) return;
  ByteRange range{offset_of(piece), offset_of(piece) + piece.size()};
  for (; !pins_.empty() && pins_.back().range.begin > range.begin; pins_.pop_back()) {
    range.end = std::max(range.end, pins_.back().range.end);
  }
  if (!pins_.empty() && pins_.back().range.end > range.begin) {
    pins_.back().range.end = std::max(pins_.back().range.end, range.end);
  } else {
    pins_.push_back({range, reason});
  }
}

bool Prose::is_passed_up_to(size_t source_offset) const {
  size_t at = std::max(source_end_, passed_end_);
  while (at < source_offset && is_ascii_space(source_[at])) ++at;
  return at >= source_offset && source_end_ != std::string_view::npos;
}

void Prose::pass(std::string_view markup) {
  const size_t begin = offset_of(markup);
  if (is_passed_up_to(begin)) passed_end_ = std::max(passed_end_, begin + markup.size());
}

void Prose::part_from_last_piece(char separator, size_t source_begin) {
  if (!is_block_due_ && !is_passed_up_to(source_begin)) hidden_words_.push_back(text_.size());
  text_.push_back(separator);
}

void Prose::start_due_block() {
  if (!is_block_due_) return;
  is_block_due_ = false;
  if (!blocks_.empty() && blocks_.back().text_begin == text_.size()) blocks_.pop_back();
  blocks_.push_back({text_.size(), block_kind_});
}

void Prose::add(std::string_view piece, SpanKind kind) { replace(piece, piece, kind); }

void Prose::replace(std::string_view piece, std::string_view replacement, SpanKind kind) {
  if (piece.empty()) return;
  if (std::max(segments_.size(), spans_.size()) >= kMaxProsePieces) {
    throw Error(ErrorCode::kLimitExceeded, "its markup cuts it into more than the limit of " +
                                               std::to_string(kMaxProsePieces) + " pieces");
  }
  const size_t begin = offset_of(piece);
  if (spans_.empty() || spans_.back().kind != kind || spans_.back().traits != traits_ ||
      spans_.back().language.data() != language_.data() ||
      (is_block_due_ && kind == SpanKind::kString)) {
    if (!spans_.empty()) part_from_last_piece('\n', begin);
    spans_.push_back({{text_.size(), text_.size()}, kind, language_, traits_});
  } else if (begin != source_end_) {
    part_from_last_piece(' ', begin);
  }
  start_due_block();
  source_end_ = begin + piece.size();
  if (replacement.empty()) return;
  // A segment as long as its source counts as a copy, so a replacement that is so by chance gets
  // two.
  const bool looks_copied =
      replacement.size() == piece.size() && replacement.data() != piece.data() && piece.size() > 1;
  const size_t head = looks_copied ? 1 : 0;
  if (looks_copied) segments_.push_back({text_.size(), head, begin, piece.size()});
  segments_.push_back({text_.size() + head, replacement.size() - head, begin, piece.size()});
  text_.append(replacement);
  spans_.back().range.end = text_.size();
}

void Prose::add_whole_source() {
  is_whole_source_ = true;
  if (source_.empty()) return;
  start_due_block();
  spans_.push_back({{0, source_.size()}, SpanKind::kProse, language_, traits_});
}

void Prose::add_nested_notes(const Prose& inner, const Prose& layer, size_t shift) {
  is_block_due_ = true;
  start_due_block();
  for (const BlockStart& block : inner.blocks_) {
    if (blocks_.back().text_begin == block.text_begin + shift) blocks_.pop_back();
    blocks_.push_back({block.text_begin + shift, block.kind});
  }
  is_block_due_ = true;
  for (const size_t separator : inner.hidden_words_) hidden_words_.push_back(separator + shift);
  for (const PinnedRange& pinned : inner.pins_) {
    const ByteRange range = layer.source_range(pinned.range);
    pin(source_.substr(range.begin, range.end - range.begin), pinned.reason);
  }
}

void Prose::add_nested(const Prose& inner, const Prose& layer) {
  if (inner.spans_.empty()) return;
  if (!spans_.empty()) text_.push_back('\n');
  const size_t shift = text_.size();
  add_nested_notes(inner, layer, shift);
  text_.append(inner.text_);
  const std::string_view outer_language = language_;
  for (const Span& span : inner.spans_) {
    set_language(span.language.empty() ? outer_language : span.language);
    spans_.push_back(
        {{span.range.begin + shift, span.range.end + shift}, span.kind, language_, span.traits});
  }
  language_ = outer_language;
  for (const Segment& segment : inner.segments_) {
    const size_t end = segment.source_begin + segment.source_size;
    if (segment.text_size != segment.source_size) {
      const ByteRange source = layer.source_range({segment.source_begin, end});
      segments_.push_back(
          {segment.text_begin + shift, segment.text_size, source.begin, source.end - source.begin});
      continue;
    }
    for (auto part = layer.segment_at(segment.source_begin);
         part != layer.segments_.end() && part->text_begin < end; ++part) {
      const ByteRange shared{std::max(part->text_begin, segment.source_begin),
                             std::min(part->text_begin + part->text_size, end)};
      if (shared.begin >= shared.end) continue;
      const ByteRange source = part->source_range(shared);
      segments_.push_back({segment.text_begin + shift + shared.begin - segment.source_begin,
                           shared.end - shared.begin, source.begin, source.end - source.begin});
    }
  }
  source_end_ = std::string_view::npos;
}

void Prose::set_language(std::string_view tag) {
  // Tools write "C", "und" or a template's variable here. Taken for a language, it would hide the
  // text.
  const std::string_view primary = tag.substr(0, tag.find_first_of("-_@"));
  if (primary.size() < 2 || primary.size() > 3 || primary == "und" || primary == "mul" ||
      !std::ranges::all_of(primary, is_ascii_letter) || std::ranges::any_of(tag, is_ascii_space))
    tag = {};
  language_ = tag.empty() ? std::string_view() : std::string_view(*languages_.emplace(tag).first);
}

}  // namespace emend
