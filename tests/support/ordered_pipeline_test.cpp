#include "support/ordered_pipeline.h"

#include <atomic>
#include <numeric>
#include <thread>

#include "common/environment.h"

using namespace emend;

namespace {

struct CountingPipeline {
  static constexpr int kItems = 2000;

  CountingPipeline() {
    pipeline.make = [this] {
      most_in_flight = std::max(most_in_flight, made - delivered_count);
      return made < kItems ? std::make_unique<int>(made++) : nullptr;
    };
    pipeline.weigh = [](int) { return size_t{1}; };
    pipeline.work = [](int item, unsigned) {
      if (item % 7 == 0) std::this_thread::yield();
    };
    pipeline.deliver = [this](std::unique_ptr<int> item) {
      delivered.push_back(*item);
      ++delivered_count;
    };
  }

  OrderedPipeline<int> pipeline;
  int made = 0;
  int most_in_flight = 0;
  std::atomic<int> delivered_count = 0;
  std::vector<int> delivered;
};

}  // namespace

BOOST_FIXTURE_TEST_CASE(pipeline_delivers_in_order_within_its_limit, CountingPipeline,
                        *test::uses_threads()) {
  pipeline.run(4, 10);
  std::vector<int> expected(kItems);
  std::iota(expected.begin(), expected.end(), 0);
  BOOST_TEST(delivered == expected);
  BOOST_TEST(most_in_flight <= 10);
}

BOOST_FIXTURE_TEST_CASE(pipeline_stops_at_the_first_exception, CountingPipeline,
                        *test::uses_threads()) {
  pipeline.work = [](int item, unsigned) {
    if (item == 100) throw Error(ErrorCode::kBadInput, "item 100");
  };
  BOOST_TEST(test::error_message([&] { pipeline.run(4, 10); }) == "item 100");
  BOOST_TEST(delivered.size() <= 100);
}
