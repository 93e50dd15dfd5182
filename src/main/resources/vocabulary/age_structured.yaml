age_structured.m: {unit: per year, means: "The table's M, weighted by unfished fishable biomass"}
age_structured.f: {unit: per year, means: The F of the last year before the advice}
age_structured.forecast: {means: "The stock in the year advised on, which rules can ask about any F"}
