#pragma once

#include <condition_variable>
#include <cstddef>
#include <deque>
#include <functional>
#include <memory>
#include <mutex>

#include "support/parallel.h"

namespace emend {

// Items are made one at a time, worked on in parallel, and delivered one at a time in their order.
// Making pauses while the undelivered ones weigh too much, which bounds memory.
template <typename Item>
class OrderedPipeline {
 public:
  std::function<std::unique_ptr<Item>()> make;  // Null at the end.
  std::function<size_t(const Item&)> weigh;
  std::function<void(Item&, unsigned worker)> work;
  std::function<void(std::unique_ptr<Item>)> deliver;

  // The first exception stops all and is thrown again here.
  void run(unsigned threads, size_t weight_limit) {
    parallel_for(threads, threads, [&](size_t, unsigned worker) {
      try {
        while (Slot* slot = take(weight_limit)) {
          work(*slot->item, worker);
          finish(*slot);
        }
      } catch (...) {
        const std::lock_guard lock(queue_mutex_);
        is_stopped_ = true;
        has_room_.notify_all();
        throw;
      }
    });
  }

 private:
  struct Slot {
    std::unique_ptr<Item> item;
    size_t weight;
    bool is_finished = false;
  };

  Slot* take(size_t weight_limit) {
    const std::lock_guard making(make_mutex_);
    std::unique_lock lock(queue_mutex_);
    has_room_.wait(lock, [&] { return is_stopped_ || weight_ <= weight_limit; });
    if (is_stopped_) return nullptr;
    lock.unlock();
    std::unique_ptr<Item> item = make();
    if (!item) return nullptr;
    const size_t weight = weigh(*item);
    lock.lock();
    weight_ += weight;
    return &queue_.emplace_back(Slot{std::move(item), weight});
  }

  void finish(Slot& slot) {
    std::unique_lock lock(queue_mutex_);
    slot.is_finished = true;
    // An empty front slot shows that another thread is delivering, and will come to this one.
    while (!is_stopped_ && !queue_.empty() && queue_.front().is_finished && queue_.front().item) {
      std::unique_ptr<Item> item = std::move(queue_.front().item);
      lock.unlock();
      deliver(std::move(item));
      lock.lock();
      weight_ -= queue_.front().weight;
      queue_.pop_front();
      has_room_.notify_all();
    }
  }

  std::mutex make_mutex_;
  std::mutex queue_mutex_;
  std::condition_variable has_room_;
  std::deque<Slot> queue_;
  size_t weight_ = 0;
  bool is_stopped_ = false;
};

}  // namespace emend
