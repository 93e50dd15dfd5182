package dev.plimsoll.input.data;

/** Invented results, laid out as each program writes them. */
final class Samples {
  static final String REPORT =
      """
      #V3.30.21.00;_safe;_Stock_Synthesis
      X DERIVED_QUANTITIES
      End_year: 2020

      DERIVED_QUANTITIES report:6
      F_report_basis: _abs_F;_with_F=Exploit(bio)
      Label Value StdDev
      SSB_Virgin 1000 10
      SSB_2020 350 10
      SSB_2021 300 10
      SSB_2022 280 10
      F_2020 0.3 0.01
      F_2021 0.9 0.01
      Bratio_2021 0.75 0.01
      annF_Btgt 0.1 0.01
      annF_SPR 0.4 0.01
      SSB_MSY 250 10
      annF_MSY 0.2 0.01
      Dead_Catch_MSY 80 1
      ForeCatch_2021 60 1
      ForeCatch_2022 60 1
      OFLCatch_2021 70 1
      OFLCatch_2022 65 1

      MGparm_By_Year_after_adjustments
      """;

  static final String SUMMARY =
      """
      fishstock,AssessmentYear,Year,SSB,catches,landings,discards,F,Purpose,units,stockSizeDescription,stockSizeUnits,fishingPressureDescription
      cod,2019,2017,900,50,45,5,0.5,Advice,tonnes,SSB,tonnes,F
      cod,2019,2018,800,NA,40,4,0.6,Advice,tonnes,SSB,tonnes,F
      cod,2019,2019,999,NA,NA,NA,NA,InitAdvice,tonnes,SSB,tonnes,F
      cod,2019,2019,700,NA,NA,NA,NA,Advice,tonnes,SSB,tonnes,F
      ank,2019,2018,1.5,10,10,NA,0.4,Advice,tonnes,B/Bmsy,tonnes,F/Fmsy
      nep,2019,2018,600,10,10,NA,5,Advice,tonnes,UWTV_index,millions,Frel
      """;

  static final String POINTS =
      """
      StockKeyLabel,AssessmentYear,Blim,FMSY,MSYBtrigger
      cod,2018,1,0.1,2
      cod,2019,500,0.3,1000
      cod,2019,500,0.3,1000
      ank,2019,0.3,1,0.5
      nep,2019,NA,10,540
      """;

  static final String XML =
      """
      <?xml version='1.0' encoding='utf-8'?>
      <Assessment><StockCode>cod</StockCode><AssessmentYear>2019</AssessmentYear><Purpose>Advice</Purpose>
      <StockSizeDescription>SSB</StockSizeDescription><StockSizeUnits>t</StockSizeUnits>
      <FishingPressureDescription>F</FishingPressureDescription>
      <Blim>500</Blim><FMSY>0.3</FMSY><MSYBtrigger>1000</MSYBtrigger>
      <Fish_Data><Year>2018</Year><StockSize>800</StockSize><Catches>44</Catches><FishingPressure>0.6</FishingPressure></Fish_Data>
      <Fish_Data><Year>2019</Year><StockSize>700</StockSize></Fish_Data>
      </Assessment>
      """;

  /** In 2020: 20 green draws, 10 yellow, 5 orange and 15 red. */
  static final String DRAWS =
      "method,year,stock,harvest\n"
          + "a,2020,1.2,0.8\n".repeat(20)
          + "a,2020,0.9,0.7\n".repeat(10)
          + "b,2020,1.1,1.3\n".repeat(5)
          + "b,2020,0.6,1.5\n".repeat(15)
          + "a,2019,3,0.1\n".repeat(20);

  private Samples() {}
}
