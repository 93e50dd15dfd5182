richards.years: {means: The years of catch}
richards.alpha_a: {means: "MSY over the largest catch in scenario A, where the stock barely survives"}
richards.alpha_b: {means: "MSY over the largest catch in scenario B, where the stock ends at Xmsy"}
richards.alpha_c: {means: "MSY over the largest catch in scenario C, where the stock is growing"}
richards.msy_a: {unit: catch, means: MSY in scenario A}
richards.msy_b: {unit: catch, means: MSY in scenario B}
richards.msy_c: {unit: catch, means: MSY in scenario C}
richards.scenario_a: {means: Scenario A in the last year of data}
richards.scenario_b: {means: Scenario B in the last year of data}
richards.scenario_c: {means: Scenario C in the last year of data}
richards.kobe_a: {choices: [green, yellow, orange, red], means: The Kobe sector of scenario A}
richards.kobe_b: {choices: [green, yellow, orange, red], means: The Kobe sector of scenario B}
richards.kobe_c: {choices: [green, yellow, orange, red], means: The Kobe sector of scenario C}
richards.score: {min: 0, max: 4, means: "The mean of the three scores: 1 red, 2 orange, 3 yellow, 4 green, 0 absent"}
