#define BOOST_TEST_MODULE emend
#include <boost/test/unit_test.hpp>
