// Times LEMON's NetworkSimplex on a file that FlowFile wrote. Usage: lemon FILE RUNS
// Prints the least milliseconds of run() alone, and the optimum.
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

#include <algorithm>
#include <cstdint>
#include <ctime>
#include <fstream>
#include <iostream>
#include <string>

using Graph = lemon::SmartDigraph;
using Simplex = lemon::NetworkSimplex<Graph, int64_t, int64_t>;

static int64_t next(std::istream& in) {
  int64_t value;
  in.read(reinterpret_cast<char*>(&value), sizeof value);
  return value;
}

static std::string decimal(__int128 value) {
  return (value < 10 ? "" : decimal(value / 10)) + static_cast<char>('0' + value % 10);
}

int main(int, char** arguments) {
  std::ifstream in(arguments[1], std::ios::binary);
  in.exceptions(std::ios::failbit);
  Graph graph;
  Graph::NodeMap<int64_t> balance(graph);
  Graph::ArcMap<int64_t> cost(graph), capacity(graph);
  for (int64_t nodes = next(in); nodes > 0; nodes--) {
    Graph::Node node = graph.addNode();
    balance[node] = next(in);
  }
  for (int64_t tail = next(in); tail >= 0; tail = next(in)) {
    Graph::Arc arc = graph.addArc(graph.nodeFromId(tail), graph.nodeFromId(next(in)));
    cost[arc] = next(in);
    capacity[arc] = next(in);  // The largest value is LEMON's own mark for no limit.
  }
  double best = 1e300;
  __int128 optimum = 0;
  for (int run = std::stoi(arguments[2]); run > 0; run--) {
    Simplex simplex(graph);
    simplex.costMap(cost).upperMap(capacity).supplyMap(balance);
    std::clock_t start = std::clock();
    if (simplex.run() != Simplex::OPTIMAL) {
      std::cerr << "LEMON found no best flow.\n";
      return 1;
    }
    best = std::min(best, 1000.0 * (std::clock() - start) / CLOCKS_PER_SEC);
    optimum = 0;
    for (Graph::ArcIt arc(graph); arc != lemon::INVALID; ++arc) {
      optimum += static_cast<__int128>(simplex.flow(arc)) * cost[arc];
    }
  }
  std::cout << best << ' ' << decimal(optimum) << '\n';
}
