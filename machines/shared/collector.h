#pragma once

#include "machines/shared/resolution.h"

namespace semrun {

/// One garbage collection of a machine's heap.
class Collector : public Compactor {
public:
    explicit Collector(Bindings& bindings)
        : Compactor(bindings.heap, bindings.trail), bindings_(bindings) {}

    using Compactor::keep;
    void keep(Closure& root) {
        keep(root.term);
        keep(root.values);
    }
    void finish() {
        compact();
        bindings_.protect(moved(bindings_.boundary()));
        bindings_.forget_since({bindings_.heap.base(), 0});
    }

private:
    Bindings& bindings_;
};

}  // namespace semrun
