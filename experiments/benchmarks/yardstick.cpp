// The spatial logistic model at the papers' rates, by Gillespie's direct method: every event updates all its neighbours.
// Cells hold the individuals, and a sum tree holds the cells' rates. Both kernels are Gaussian, cut off at 3 sigma.
//
//     yardstick SIDE SIGMA DENSITY END REPLICATES    prints the mean density at the end
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <numbers>
#include <random>
#include <string>
#include <vector>

namespace {

constexpr double BIRTH = 0.4, DEATH = 0.2, COMPETITION = 0.001, CUTOFF = 3;

// Level 0 holds the rates, and each node above the sum of eight below it.
class SumTree {
 public:
  explicit SumTree(size_t leaves) {
    for (size_t width = leaves; width > 1;) {
      width = (width + 7) / 8;
      levels.emplace_back(8 * width);
    }
    levels.emplace_back(1);
  }

  double total() const { return levels.back()[0]; }

  void set(size_t leaf, double rate) {
    const double change = rate - levels[0][leaf];
    for (auto &level : levels) {
      level[leaf] += change;
      leaf /= 8;
    }
  }

  // The leaf at a position in the total, which becomes the position within that leaf.
  size_t find(double &position) const {
    size_t node = 0;
    for (auto level = levels.rbegin() + 1; level != levels.rend(); ++level) {
      node *= 8;
      const size_t last = node + 7;
      while (node < last && position >= (*level)[node]) position -= (*level)[node++];
      if ((*level)[node] <= 0) return static_cast<size_t>(-1);
    }
    return node;
  }

 private:
  std::vector<std::vector<double>> levels;
};

struct Individual {
  double x, y, rate;
};

struct Cell {
  std::vector<Individual> members;
  double rate = 0;
};

class Population {
 public:
  Population(double length, double width, unsigned seed)
      : side(length),
        sigma(width),
        across(static_cast<int>(length / (CUTOFF * width))),
        cells(across * across),
        rates(cells.size()),
        random(seed) {}

  double densityAt(double end, double start) {
    for (long left = std::poisson_distribution<long>(start * side * side)(random); left > 0; left--)
      add(side * uniform(), side * uniform());
    for (double time = 0; count > 0 && (time -= std::log(1 - uniform()) / rates.total()) < end;) step();
    return static_cast<double>(count) / (side * side);
  }

 private:
  double uniform() { return static_cast<double>(random() >> 11) * 0x1p-53; }

  int column(double x) const { return std::min(across - 1, static_cast<int>(x / side * across)); }

  double wrapped(double x) const { return x < 0 ? x + side : x >= side ? x - side : x; }

  void step() {
    double position = uniform() * rates.total();
    const size_t at = rates.find(position);
    // Rounding may leave a sliver of the total that belongs to no one.
    if (at >= cells.size() || cells[at].members.empty()) return;
    auto &members = cells[at].members;
    size_t who = 0;
    while (who + 1 < members.size() && position >= members[who].rate) position -= members[who++].rate;
    const Individual chosen = members[who];
    if (position < BIRTH) {
      double dx, dy;
      do {
        dx = normal(random);
        dy = normal(random);
      } while (dx * dx + dy * dy > CUTOFF * CUTOFF);
      add(wrapped(chosen.x + sigma * dx), wrapped(chosen.y + sigma * dy));
      return;
    }
    members[who] = members.back();
    members.pop_back();
    count--;
    changeRate(at, -chosen.rate);
    press(chosen.x, chosen.y, -1);
  }

  void add(double x, double y) {
    const double rate = BIRTH + DEATH + press(x, y, 1);
    const size_t at = column(y) * across + column(x);
    cells[at].members.push_back({x, y, rate});
    count++;
    changeRate(at, rate);
  }

  void changeRate(size_t at, double change) {
    cells[at].rate = cells[at].members.empty() ? 0 : cells[at].rate + change;
    rates.set(at, cells[at].rate);
  }

  // Adds or takes away the competition from one place, and returns what its neighbours gained in all.
  double press(double x, double y, double sign) {
    const double reach = CUTOFF * sigma, decay = -0.5 / (sigma * sigma);
    const double height = sign * COMPETITION / (2 * std::numbers::pi * sigma * sigma * (1 - std::exp(-CUTOFF * CUTOFF / 2)));
    const int homeRow = column(y), homeColumn = column(x);
    double all = 0;
    for (int row = homeRow - 1; row <= homeRow + 1; row++) {
      const int rowTurns = (row >= across) - (row < 0);
      for (int col = homeColumn - 1; col <= homeColumn + 1; col++) {
        const int colTurns = (col >= across) - (col < 0);
        const size_t at = (row - rowTurns * across) * across + col - colTurns * across;
        const double nearX = x - colTurns * side, nearY = y - rowTurns * side;
        double gained = 0;
        for (Individual &other : cells[at].members) {
          const double squared = (other.x - nearX) * (other.x - nearX) + (other.y - nearY) * (other.y - nearY);
          if (squared < reach * reach) {
            const double pressure = height * std::exp(decay * squared);
            other.rate += pressure;
            gained += pressure;
          }
        }
        if (gained != 0) changeRate(at, gained);
        all += gained;
      }
    }
    return all;
  }

  const double side, sigma;
  const int across;
  std::vector<Cell> cells;
  SumTree rates;
  std::mt19937_64 random;
  std::normal_distribution<double> normal;
  long count = 0;
};

}  // namespace

int main(int count, const char *const words[]) {
  if (count != 6 || std::stod(words[1]) < 3 * CUTOFF * std::stod(words[2])) {
    std::fputs("usage: yardstick SIDE SIGMA DENSITY END REPLICATES, with a side of 9 sigma or more\n", stderr);
    return 2;
  }
  const unsigned replicates = std::stoi(words[5]);
  double sum = 0;
  for (unsigned seed = 0; seed < replicates; seed++) {
    sum += Population(std::stod(words[1]), std::stod(words[2]), seed).densityAt(std::stod(words[4]), std::stod(words[3]));
  }
  std::printf("%g\n", sum / replicates);
}
