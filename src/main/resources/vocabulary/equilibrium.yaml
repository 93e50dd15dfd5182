equilibrium.form: {choices: [schaefer, fox], means: The yield curve that was fitted}
equilibrium.years: {means: The years with both effort and a catch rate}
equilibrium.index_mismatch: {unit: fraction, means: How far the index is from catch over effort}
equilibrium.a: {means: The fitted intercept}
equilibrium.b: {means: The fall with each unit of effort}
equilibrium.r_squared: {means: The share of the variation that the regression explains}
equilibrium.p_value: {means: The chance of so steep a slope where there is none}
equilibrium.ss_regression: {means: "The regression's sum of squares, on one degree of freedom"}
equilibrium.ss_residual: {means: The residual sum of squares}
equilibrium.ss_total: {means: The total sum of squares}
equilibrium.df_residual: {means: The residual degrees of freedom}
equilibrium.ms_residual: {means: The residual mean square}
equilibrium.f_statistic: {means: The regression's mean square over the residual one}
equilibrium.msy: {unit: catch, means: MSY is the top of the yield curve fitted to the data}
equilibrium.effort_msy: {unit: effort, means: The effort at the top of the fitted yield curve}
equilibrium.cpue_msy: {unit: index, means: The catch rate at the top of the fitted yield curve}
equilibrium.other_form: {choices: [schaefer, fox], means: The yield curve that was not chosen}
equilibrium.other_msy: {unit: catch, means: MSY under the other form}
equilibrium.other_effort_msy: {unit: effort, means: Effort at MSY under the other form}
equilibrium.other_cpue_msy: {unit: index, means: Catch rate at MSY under the other form}
equilibrium.other_kobe: {choices: [green, yellow, orange, red], means: The Kobe sector under the other form}
