package dev.plimsoll.support;

/** Invented results of assessments, as a user would upload them. */
public final class MadeFiles {
  /** Stock Synthesis: an OFL of 1,000 t in 2021, from a stock at half its unfished size. */
  public static final String REPORT =
      """
      #V3.30.21.00;_safe;_Stock_Synthesis
      Convergence_Level: 1.2e-05 is_final_gradient
      Hessian: 900.5 is ln(determinant).
      X DERIVED_QUANTITIES
      End_year: 2020

      DERIVED_QUANTITIES report:6
      F_report_basis: _abs_F;_with_F=Exploit(bio)
      Label Value StdDev
      SSB_Virgin 10000 10
      SSB_2020 5000 10
      SSB_2021 5000 10
      F_2020 0.15 0.01
      F_2021 0.2 0.01
      annF_Btgt 0.18 0.01
      annF_SPR 0.2 0.01
      SSB_MSY 3000 10
      annF_MSY 0.2 0.01
      Dead_Catch_MSY 800 1
      ForeCatch_2021 1000 1
      OFLCatch_2021 1000 1

      MGparm_By_Year_after_adjustments
      """;

  /** ICES Standard Graphs: a stock above its trigger in 2019, with an Fmsy of 0.3. */
  public static final String XML =
      """
      <?xml version='1.0' encoding='utf-8'?>
      <Assessment><StockCode>cod</StockCode><AssessmentYear>2019</AssessmentYear><Purpose>Advice</Purpose>
      <StockSizeDescription>SSB</StockSizeDescription><StockSizeUnits>t</StockSizeUnits>
      <FishingPressureDescription>F</FishingPressureDescription>
      <Blim>5000</Blim><FMSY>0.3</FMSY><MSYBtrigger>7000</MSYBtrigger>
      <Fish_Data><Year>2018</Year><StockSize>8000</StockSize><Catches>2000</Catches><FishingPressure>0.25</FishingPressure></Fish_Data>
      <Fish_Data><Year>2019</Year><StockSize>9000</StockSize></Fish_Data>
      </Assessment>
      """;

  private MadeFiles() {}
}
