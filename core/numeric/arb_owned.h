#pragma once

namespace phaselab {

/// One of FLINT's or Arb's structures, freed with its scope.
template <class Data, auto Begin, void (*End)(Data*)>
class Owned {
public:
    template <class... Sizes>
    explicit Owned(Sizes... sizes) {
        Begin(&data_, sizes...);
    }
    ~Owned() { End(&data_); }
    Owned(const Owned&) = delete;
    Owned& operator=(const Owned&) = delete;
    operator Data*() { return &data_; }
    Data* get() { return &data_; }

private:
    Data data_{};
};

} // namespace phaselab
