#include "support/byte_source.h"

#include <algorithm>

namespace emend {

std::optional<size_t> ByteSource::size() const {
  if (!file_) return bytes_.size();
  return bytes_.empty() ? file_->size() : std::nullopt;
}

std::string_view ByteSource::take(size_t most) {
  const std::string_view taken = bytes_.substr(0, most);
  bytes_.remove_prefix(taken.size());
  return taken;
}

size_t ByteSource::read_some(char* buffer, size_t capacity) {
  if (!bytes_.empty() || !file_) return take(capacity).copy(buffer, capacity);
  const size_t count = file_->read_some(buffer, capacity);
  if (count == 0) file_.reset();
  return count;
}

bool ByteSource::fill(std::string& bytes, size_t size) {
  bytes.append(take(size - std::min(size, bytes.size())));
  if (file_ && !file_->fill(bytes, size)) file_.reset();
  return bytes.size() >= size;
}

void ByteSource::read_rest(std::string& bytes, const SizeLimit& limit, const std::string& name) {
  if (bytes.size() + bytes_.size() > limit.bytes) limit.refuse(name);
  bytes.append(take(bytes_.size()));
  if (file_) file_->read_rest(bytes, limit);
  file_.reset();
}

}  // namespace emend
