#include "api/handles.h"
#include "unicode/normalize.h"

size_t emend_words_count(const emend_words* words) {
  return words != nullptr ? words->words.size() : 0;
}

const char* emend_words_text(const emend_words* words, size_t index, size_t* size) {
  const bool exists = index < emend_words_count(words);
  if (size != nullptr) *size = exists ? words->words[index].text.size() : 0;
  return exists ? words->words[index].text.c_str() : nullptr;
}

double emend_words_confidence(const emend_words* words, size_t index) {
  return index < emend_words_count(words) ? words->words[index].confidence : 0;
}

const uint32_t* emend_words_positions(const emend_words* words, size_t index, size_t* count) {
  const size_t found = index < emend_words_count(words) ? words->words[index].positions.size() : 0;
  if (count != nullptr) *count = found;
  return found > 0 ? words->words[index].positions.data() : nullptr;
}

void emend_words_free(emend_words* words) { delete words; }

static_assert(static_cast<int>(emend::FindingKind::kTypo) == EMEND_KIND_TYPO &&
              static_cast<int>(emend::FindingKind::kUnknown) == EMEND_KIND_UNKNOWN &&
              static_cast<int>(emend::FindingKind::kTerm) == EMEND_KIND_TERM &&
              static_cast<int>(emend::FindingKind::kUsage) == EMEND_KIND_USAGE);

emend_findings::emend_findings(std::vector<emend::Finding> found, const emend::FixTarget& target)
    : findings(std::move(found)), suggestions(findings.size()), views(findings.size()) {
  // Callers put the suggestion in place as it is, so a fix that needs escaping does not count.
  std::vector<bool> is_fixable(findings.size());
  for (const auto& [index, edit] : emend::plan_fixes(target, findings).fixes) {
    is_fixable[index] = edit.range == findings[index].range &&
                        emend::to_nfc(edit.text) == findings[index].suggestions.front().text;
  }
  for (size_t index = 0; index < findings.size(); ++index) {
    emend::Finding& finding = findings[index];
    suggestions[index].words = std::move(finding.suggestions);
    views[index] = {.offset = finding.range.begin,
                    .length = finding.range.end - finding.range.begin,
                    .word = finding.word.c_str(),
                    .word_size = finding.word.size(),
                    .kind = static_cast<emend_kind>(finding.kind),
                    .is_fixable = is_fixable[index],
                    .suggestions = &suggestions[index]};
  }
}

size_t emend_findings_count(const emend_findings* findings) {
  return findings != nullptr ? findings->views.size() : 0;
}

const emend_finding* emend_findings_get(const emend_findings* findings, size_t index) {
  return index < emend_findings_count(findings) ? &findings->views[index] : nullptr;
}

const char* emend_findings_rule(const emend_findings* findings, size_t index) {
  return index < emend_findings_count(findings) ? findings->findings[index].rule->name.data()
                                                : nullptr;
}

const char* emend_findings_message(const emend_findings* findings, size_t index) {
  return index < emend_findings_count(findings) ? findings->findings[index].message.c_str()
                                                : nullptr;
}

void emend_findings_free(emend_findings* findings) { delete findings; }
