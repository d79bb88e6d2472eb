#pragma once

#include <string>
#include <string_view>

namespace emend {

// A library that is loaded on first use, because linking it would slow every start. It stays
// loaded.
class SharedLibrary {
 public:
  // Tries each of the space-separated file names. Throws an Error that names `package` if none
  // loads.
  SharedLibrary(std::string_view file_names, std::string_view purpose, std::string_view package);

  template <typename Function>
  Function* function(const char* name) const {
    return reinterpret_cast<Function*>(symbol(name));
  }

 private:
  // For a build that can load no libraries.
  [[noreturn]] static void throw_not_in_this_build(std::string_view purpose);
  void* symbol(const char* name) const;

  void* handle_ = nullptr;
};

}  // namespace emend
