#pragma once

#include "core/views/framing.h"
#include "core/views/picture.h"

namespace phaselab {

Picture composeView(Scene& scene, const PlaneView& view, const Framing& framing);
Picture composeView(Scene& scene, const TimeView& view, const Framing& framing);
Picture composeView(Scene& scene, const RateView& view, const Framing& framing);
Picture composeView(Scene& scene, const SpaceView& view, const Framing& framing);
Picture composeView(Scene& scene, const TraceView& view, const Framing& framing);
Picture composeView(Scene& scene, const EigenvalueView& view, const Framing& framing);
Picture composeView(Scene& scene, const GraphView& view, const Framing& framing);
Picture composeView(Scene& scene, const SchemesView& view, const Framing& framing);
Picture composeView(Scene& scene, const DriftView& view, const Framing& framing);
Picture composeView(Scene& scene, const OrderView& view, const Framing& framing);

Picture composeView(Scene& scene, const DiagramView& view, const Framing& framing);
Picture composeView(Scene& scene, const TwoParameterView& view, const Framing& framing);
Picture composeView(Scene& scene, const CompartmentsView& view, const Framing& framing);
Picture composeView(Scene& scene, const SensitivityView& view, const Framing& framing);
Picture composeView(Scene& scene, const SectionView& view, const Framing& framing);
Picture composeView(Scene& scene, const LagView& view, const Framing& framing);
Picture composeView(Scene& scene, const EnsembleView& view, const Framing& framing);
Picture composeView(Scene& scene, const FitView& view, const Framing& framing);
Picture composeView(Scene& scene, const ControlView& view, const Framing& framing);
Picture composeView(Scene& scene, const YieldView& view, const Framing& framing);

/// The RateView of a map.
Picture composeCobweb(Scene& scene, const Framing& framing);

} // namespace phaselab
