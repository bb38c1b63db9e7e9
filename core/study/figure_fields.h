#pragma once

#include "core/study/figure_spec.h"
#include "core/study/json_field.h"

// The figures' part of the study format. Writers leave out what is at its default; readers throw a Refusal.
namespace phaselab {

Json toJson(const OrbitLook& look);
Json toJson(const Markup& markup);
Json toJson(const FigureSpec& figure);
Json toJson(const PrintStyle& style);

void readInto(OrbitLook& look, const JsonField& field);
void readInto(Markup& markup, const JsonField& field);
void readInto(FigureSpec& figure, const JsonField& field);
void readInto(PrintStyle& style, const JsonField& field);

} // namespace phaselab
