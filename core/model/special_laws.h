#pragma once

#include "core/model/model.h"

// These take a model whose rates still hold its extra inputs, and leave it with rates that do not.
namespace phaselab {

void makeDelayed(Model& model, std::map<std::size_t, Node> history);

/// Throws a Refusal unless every equation is linear in dt and the noises.
void makeDiffusion(Model& model, const syntax::Text& text);

} // namespace phaselab
