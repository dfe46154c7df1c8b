# Invented passages, under the sections of helpers/pdds.py. `reads` gives the values, with null for none.
- additionality: |
    Sub-step 2a. The project earns revenue from power, so Option I is not applicable. The alternative is the grid, which
    is no investment, so Option II does not fit. Therefore benchmark analysis (Option III) is chosen.
    The financial benchmark Internal Return Rate (after tax) on total investment (Project IRR) of the
    power industry is 8%.
    Table 3. Financial indicators
    IRR (total investment)
    Without CDM revenue 6.21%
    With CDM revenue 9.87%
  reads: {analysis: benchmark, indicator: project_irr, benchmark: 0.08, irr: 0.0621, irr_with_credits: 0.0987}
- {additionality: "Benchmark analysis is used.\nItem Without CERs Benchmark With CERs\nProject IRR 6.21% 8% 9.87%", reads: {benchmark: 0.08, irr: 0.0621, irr_with_credits: 0.0987}}
- {additionality: "Benchmark analysis is used. The IRRs with and without CDM revenue are 9.87% and 6.21% respectively. The benchmark is 8%.", reads: {irr: 0.0621, irr_with_credits: 0.0987, benchmark: 0.08}}
- {additionality: "Benchmark analysis is used. The IRR without and with CER income is 6.21% and 9.87%, respectively, against a benchmark of 8%.", reads: {irr: 0.0621, irr_with_credits: 0.0987, benchmark: 0.08}}
- {additionality: "Project IRR with CDM revenue is 11.91% and IRR is 10.03% which is lower than the benchmark returns calculated based on the WACC, which is 12.04%.", reads: {irr: 0.1003, irr_with_credits: 0.1191, benchmark: 0.1204}}
- {additionality: "The post-tax equity IRR works out to 9.42%, as against the benchmark return on equity of 16.30%. After considering CDM benefits, the equity IRR improves to 13.11%.", reads: {indicator: equity_irr, irr: 0.0942, irr_with_credits: 0.1311, benchmark: 0.163}}
- {additionality: "The prime lending rate of 12.25% is taken as the benchmark. The project IRR comes to 9.8%. With CDM revenue it rises to 13.4%.", reads: {benchmark: 0.1225, irr: 0.098, irr_with_credits: 0.134}}
- {additionality: "The WACC is used as the benchmark.\nCost of equity 18.2%\nCost of debt 9.1%\nWACC 12.44%\nThe IRR of the project, 8.73%, is lower than the WACC of 12.44%.", reads: {benchmark: 0.1244, irr: 0.0873}}
- {additionality: "The project IRR of -6,11 % is far below the benchmark IRR value of 7.10%. If revenues from the selling of the CERs are considered the project IRR increases up to 59,8 % , making it viable.", reads: {irr: -0.0611, irr_with_credits: 0.598, benchmark: 0.071}}
- {additionality: "The IRR is 7.2%, lower than the benchmark (10%). If the Project can be registered as a CDM project, considering the CERs revenues (calculated with 8.0 EUR/tCO2e, 21yrs crediting period), IRR of the Project will be increased to 11.80%.", reads: {irr: 0.072, irr_with_credits: 0.118, benchmark: 0.1}}
- {additionality: "The sale of CERs raises the IRR from 5.9% to 10.4%, above the 8% benchmark.", reads: {irr: 0.059, irr_with_credits: 0.104, benchmark: 0.08}}
- {additionality: "The company uses a 15% IRR benchmark for its investments. A return of 15% is considered as a reasonable benchmark for the sector. Without CERs the IRR is negative.", reads: {benchmark: 0.15, irr: null}}
- {additionality: "A project is feasible only when its IRR is no less than 8%, the sector's benchmark. The IRR of the proposed project is 5.77% without CDM.", reads: {irr: 0.0577, benchmark: 0.08}}
- {additionality: "The benchmark is 10%. In the feasibility study the IRR was 11.35%, so the project seemed attractive. After the tariff was cut, the IRR dropped to 7.64%. Without CDM revenue the IRR is 7.64%, below the benchmark.", reads: {irr: 0.0764}}
- {additionality: "The benchmark is 8%.\nIRR without CER revenue (%) 6.21\nIRR with CER revenue (%) 9.87", reads: {irr: 0.0621, irr_with_credits: 0.0987}}
- {additionality: "Benchmark analysis is applied.\nIRR (without CDM) IRR (with CDM) Benchmark\n7.15% 11.02% 10%", reads: {irr: 0.0715, irr_with_credits: 0.1102, benchmark: 0.1}}
- {additionality: "The project has no income but CERs, so the simple cost analysis (Option I) is applied. The catalyst costs 1.2 million euro.", reads: {analysis: simple_cost, irr: null, indicator: null}}
- {additionality: "Investment comparison analysis is chosen, with the levelized cost of electricity as the indicator. A discount rate of 8% is used.", reads: {analysis: comparison, indicator: null}}
- {additionality: "Investment comparison analysis is applied, with the NPV as the financial indicator.\nDiscount rate 12%\nThe project's NPV is lower than the baseline's.", reads: {analysis: comparison, indicator: npv, benchmark: 0.12}}
- {additionality: "Option III, benchmark analysis, is applied. The NPV is the indicator, at a discount rate of 10%. The NPV is negative, at -1,204,000 USD.", reads: {analysis: benchmark, indicator: npv, benchmark: 0.1, irr: null}}
- {additionality: "The project faces technological barriers and the barrier of prevailing practice.", reads: {analysis: none, irr: null, benchmark: null}}
- {additionality: "Step 2. Investment analysis\nThis step is not applied.\nStep 3. Barrier analysis\nBanks would not lend.", reads: {analysis: none}}
- {additionality: "Investment barrier\nThe project IRR is 7.31% without CDM, which is lower than the benchmark of 10% for small hydropower.", reads: {analysis: benchmark, irr: 0.0731, benchmark: 0.1}}
- {additionality: "Benchmark analysis is used.\nIRR after tax (excluding CERs) xx.x % 13.5 %\nThe real IRR of Alternative 2, the open cycle plant, is 13.5%.", reads: {irr: null}}
- {additionality: "The loan bears interest of 7.83%, and income tax is 25%. The IRR of 6.9% falls short of the hurdle rate, 12%.", reads: {irr: 0.069, benchmark: 0.12}}
- {additionality: "The benchmark is 8%. The IRR is 6.5% without CDM.\nSensitivity analysis\nRange\nParameters -10% -5% 0 5% 10%\nStatic total investment 7.71 7.08 6.50 5.97 5.48\nAnnual O&M cost 6.71 6.61 6.50 6.39 6.29", cases: {-0.1: [0.0771, 0.0671], 0.1: [0.0548, 0.0629]}}
- {additionality: "The benchmark is 8%. The IRR is 6.5% without CDM.\nSensitivity analysis\nParameter +10% Base case -10%\nTariff 7.74% 6.50% 5.21%\nProject cost 5.48% 6.50% 7.71%", cases: {-0.1: [0.0521, 0.0771], 0.1: [0.0774, 0.0548]}}
- {additionality: "The benchmark is 8%. The IRR is 6.5% without CDM.\nSensitivity analysis\nVariation Investment O&M cost Tariff\n-10% 7.71% 6.71% 5.21%\n0% 6.50% 6.50% 6.50%\n+10% 5.48% 6.29% 7.74%", cases: {-0.1: [0.0771, 0.0671, 0.0521], 0.1: [0.0548, 0.0629, 0.0774]}}
- additionality: |
    The benchmark is 10.36%. The IRR is 6.92% without CDM.
    Sensitivity analysis
    Table 11 - Investment
    Variation IRR R$
    -21.75% 10.36% 124,405,942.05
    -10% 8.35% 143,086,706.51
    0% 6.92% 158,985,229.46
    10% 5.68% 174,883,752.40
    Table 12 - O&M Costs
    Variation IRR R$
    -100% 7.77% -
    -20% 7.09% 5.60
    -10% 7.01% 6.30
    0% 6.92% 7.00
    10% 6.83% 7.70
    Table 13 - Electricity price
    Variation IRR R$
    -20% 3.84% 100.00
    -10% 5.43% 112.50
    0% 6.92% 125.00
    10% 8.32% 137.50
    25.60% 10.36% 157.00
  reads: {irr: 0.0692}
  cases: {-0.1: [0.0835, 0.0701, 0.0543], 0.1: [0.0568, 0.0683, 0.0832]}
- {additionality: "The benchmark is 12%. The IRR is 9.1% without CDM.\nSensitivity analysis\nScenario IRR\nIncrease in revenue by 10% 10.62%\nReduction in investment by 10% 10.71%\nReduction in O&M costs by 10% 9.33%", cases: {-0.1: [0.1071, 0.0933], 0.1: [0.1062]}}
- {additionality: "The benchmark is 12%. The IRR is 9.1% without CDM.\nSensitivity analysis\nParameter Variation IRR\nGeneration +10% 10.62%\n-10% 7.51%\nProject cost +10% 7.77%\n-10% 10.71%", cases: {-0.1: [0.0751, 0.1071], 0.1: [0.1062, 0.0777]}}
- {additionality: "The benchmark is 12%. The IRR is 9.1% without CDM.\nSensitivity analysis\nParameter Decrease by 10% Increase by 10%\nPLF 7.51% 10.62%\nProject cost 10.71% 7.77%", cases: {-0.1: [0.0751, 0.1071], 0.1: [0.1062, 0.0777]}}
- {additionality: "The benchmark is 12%. The IRR is 9.1% without CDM.\nSensitivity analysis\nParameter 90% 100% 110%\nPLF 7.51% 9.10% 10.62%\nProject cost 10.71% 9.10% 7.77%", cases: {-0.1: [0.0751, 0.1071], 0.1: [0.1062, 0.0777]}}
- {additionality: "The benchmark is 12%. The IRR is 9.1% without CDM.\nSensitivity analysis\nChange in PLF (10%) 0% 10%\nIRR 7.51% 9.10% 10.62%\nChange in project cost (10%) 0% 10%\nIRR 10.71% 9.10% 7.77%", cases: {-0.1: [0.0751, 0.1071], 0.1: [0.1062, 0.0777]}}
- {additionality: "The benchmark is 12%. The IRR is 9.1% without CDM.\nSensitivity analysis\nParameter -10% 0% 10% Variation to reach benchmark\nTariff 7.51% 9.10% 10.62% 19.4%\nInvestment 10.71% 9.10% 7.77% -16.8%", cases: {-0.1: [0.0751, 0.1071], 0.1: [0.1062, 0.0777]}}
- {additionality: "The benchmark is 12%. The IRR is 9.1% without CDM.\nSensitivity analysis\nParameter -10% 0% 10%\nTariff 7,51% 9,10% 10,62%\nInvestment 10,71% 9,10% 7,77%\nBenchmark 12% 12% 12%", cases: {-0.1: [0.0751, 0.1071], 0.1: [0.1062, 0.0777]}}
- {additionality: "The benchmark is 12%. The IRR is 9.1% without CDM.\nSensitivity analysis\nVariation\n(+10%) (-10%)\nIRR NPV IRR NPV\nInvestment cost 7.77% 173,749 10.71% 178,487\nProduction 10.62% 196,390 7.51 % 155,845", cases: {-0.1: [0.1071, 0.0751], 0.1: [0.0777, 0.1062]}}
- {additionality: "The benchmark is 12%. The IRR is 9.1% without CDM.\nSensitivity analysis\nGeneration IRR without CDM IRR with CDM\n-10% 7.51% 10.93%\nBase case 9.10% 12.60%\n+10% 10.62% 14.21%", cases: {-0.1: [0.0751], 0.1: [0.1062]}}
- {additionality: "The benchmark is 12%. The IRR is 9.1% without CDM.\nSensitivity analysis\nParameter -10% 0% 10%\nTariff (RMB/kWh) 0.45 0.50 0.55\nIRR 7.51% 9.10% 10.62%\nInvestment (million RMB) 90.0 100.0 110.0\nIRR 10.71% 9.10% 7.77%", cases: {-0.1: [0.0751, 0.1071], 0.1: [0.1062, 0.0777]}}
- {additionality: "The benchmark is 12%. The IRR is 9.1% without CDM.\nSensitivity analysis\nParameter -10% 0% 10%\nTariff\nWithout CDM 7.51% 9.10% 10.62%\nWith CDM 10.93% 12.60% 14.21%", cases: {-0.1: [0.0751], 0.1: [0.1062]}}
- {additionality: "The benchmark is 12%. The IRR is 9.1% without CDM.\nSensitivity analysis\nFigure 3\n12%\n10%\n8%\n6%\n-10% -5% 0% 5% 10%\nInvestment Tariff", reads: {sensitivity: null}}
- {additionality: "The benchmark is 12%. The IRR is 9.1% without CDM.\nSensitivity analysis\nNPV (thousand USD) -10% 0% 10%\nTariff -420 -310 -200\nInvestment -95 -310 -525", reads: {sensitivity: null}}
- {additionality: "The benchmark is 12%. The IRR is 9.1% without CDM.\nSensitivity analysis\nParameter Base IRR -10% +10%\nTariff 9.10% 7.51% 10.62%\nInvestment 9.10% 10.71% 7.77%", cases: {-0.1: [0.0751, 0.1071], 0.1: [0.1062, 0.0777]}}
- {additionality: "The benchmark is 12%. The IRR is 9.1% without CDM.\nSensitivity analysis\nParameter -10% -5% Base\nCase 5% 10%\nTariff 7.51% 8.31% 9.10% 9.87% 10.62%", cases: {-0.1: [0.0751], 0.1: [0.1062]}}
- {additionality: "The benchmark is 12%. The IRR is 9.1% without CDM.\nSensitivity analysis\nNo. Parameter -10% 0% 10%\n1 Tariff 7.51% 9.10% 10.62%\n2 Investment 10.71% 9.10% 7.77%", cases: {-0.1: [0.0751, 0.1071], 0.1: [0.1062, 0.0777]}}
- {additionality: "Common practice: Nall = 12, Ndiff = 10. F = 1 - Ndiff/Nall = 0.17", reads: {n_all: 12, n_diff: 10}}
- {additionality: "Common practice: no such plant was found, so Nall = Ndiff = 0.", reads: {n_all: 0, n_diff: 0}}
- {additionality: "Common practice: thus Nall is 25, of which Ndiff is 25. Nall - Ndiff = 0, which is less than 3.", reads: {n_all: 25, n_diff: 25}}
- {additionality: "A project is common practice if F is greater than 0.2 and Nall - Ndiff is greater than 3.", reads: {n_all: null, n_diff: null}}
- {additionality: "Nall = Nall,wind + Nall,other = 4 + Nall,other\nNdiff = 4 + Nall,other", reads: {n_all: null, n_diff: null}}
- {additionality: "The number of plants (Nall) is 14. Those with different technology (Ndiff) are 13.", reads: {n_all: 14, n_diff: 13}}
- {additionality: "The UNFCCC secretariat and the host DNA were notified of the project on 12/05/2010.", reads: {notification_date: 2010-05-12, notified: both}}
- {additionality: "Date Event\n03/02/2010 Board decision\n15/03/2010 Turbine contract signed\n12/05/2010 Prior consideration form sent to the NDRC\n20/05/2010 Notification to the UNFCCC\n01/09/2010 Construction began", reads: {notification_date: 2010-05-20, notified: both}}
- additionality: "The realistic alternatives are as follows:\na) The project undertaken without being registered as a CDM project;\nb) Construction of a coal plant with the same output;\nc) Continuation of the current situation."
  reads: {alternatives: [The project undertaken without being registered as a CDM project, Construction of a coal plant with the same output, Continuation of the current situation]}
- {additionality: "Benchmark analysis is applied. According to the sector's code, the benchmark IRR of total investment is 10% (post-tax) for plants under 25 MW.\nTable 4\nFIRR of total investment\nwithout CERs 7.42%\nwith CERs 11.63%", reads: {benchmark: 0.1, irr: 0.0742, irr_with_credits: 0.1163, indicator: project_irr}}
- {additionality: "Benchmark analysis is applied. The benchmark is 8%.\nNPV (million RMB) IRR (%)\nWithout CERs -31.2 6.42\nWith CERs 14.9 9.11", reads: {irr: 0.0642, irr_with_credits: 0.0911}}
- {additionality: "Benchmark analysis is applied. The benchmark is 8%.\nIndicator Unit Without CDM With CDM\nNPV million RMB -31.2 14.9\nIRR % 6.42 9.11", reads: {irr: 0.0642, irr_with_credits: 0.0911}}
- {additionality: "Benchmark analysis is applied.\nScenario IRR Benchmark\nWithout income from CERs 6.42% 8%\nWith income from CERs 9.11% 8%", reads: {irr: 0.0642, irr_with_credits: 0.0911, benchmark: 0.08}}
- {additionality: "The IRR of the project is 6.42% in the absence of CDM income, and 9.11% with it. The benchmark is 8%.", reads: {irr: 0.0642}}
- {additionality: "The benchmark is 8%. Taking the CDM revenue into account, the IRR reaches 9.11%; otherwise it is only 6.42%.", reads: {irr_with_credits: 0.0911}}
- {additionality: "The benchmark is 8%. The IRR is 6.42%. With the support of CDM, the IRR is 9.11%, higher than the benchmark.", reads: {irr: 0.0642, irr_with_credits: 0.0911, benchmark: 0.08}}
- {additionality: "The benchmark is 8%. The IRR is 6.42%. Once the project is registered and CERs are sold, the IRR will reach 9.11%, which is higher than the benchmark.", reads: {irr: 0.0642}}
- {additionality: "The local commercial lending rate is chosen as the benchmark. The base rate was 8.25%, and banks may lend at 150% of it, so the benchmark is 12.375%. The project IRR is 9.9%.", reads: {benchmark: 0.12375, irr: 0.099}}
- {additionality: "The default return on equity is 11.75% in real terms. With inflation of 5.4%, the nominal benchmark works out to 17.78%. The equity IRR is 10.2%, less than the benchmark of 17.78%.", reads: {benchmark: 0.1778, irr: 0.102, indicator: equity_irr}}
- {additionality: "The benchmark is the yield of government bonds, 7.1%, plus a risk premium of 6%, giving a benchmark of 13.1%. The IRR is 8.2%, below the benchmark of 13.1%.", reads: {benchmark: 0.131, irr: 0.082}}
- {additionality: "The cost of equity (Ke) is 15.21%. The equity IRR of 9.34% is lower than the cost of equity of 15.21%, so benchmark analysis shows that the project is not attractive.", reads: {benchmark: 0.1521, irr: 0.0934, indicator: equity_irr}}
- {additionality: "The benchmark analysis is selected. The IRR (6.42%) < benchmark (8%).", reads: {irr: 0.0642, benchmark: 0.08}}
- {additionality: "The benchmark analysis is selected. The IRR of 6.42% is 1.58% lower than the benchmark of 8%.", reads: {irr: 0.0642, benchmark: 0.08}}
- {additionality: "The tool offers simple cost analysis (Option I), investment comparison analysis (Option II) and benchmark analysis (Option III). Investment comparison analysis is applicable to projects whose alternatives are similar investments. That is not so here. Hence the project uses the benchmark analysis.", reads: {analysis: benchmark}}
- {additionality: "As the project has no financial benefit other than CDM income, a simple cost analysis is sufficient.", reads: {analysis: simple_cost}}
- {additionality: "Sub-step 2b: Option I. Apply simple cost analysis\nThe flare costs 800,000 USD and earns nothing.", reads: {analysis: simple_cost}}
- {additionality: "Sub-step 2b: Option II. Apply investment comparison analysis\nThe levelised cost of the project is 0.041 USD/kWh against 0.032 for coal.", reads: {analysis: comparison}}
- {additionality: "Investment barrier: the unit cost of generation with biomass is Rs 3.10/kWh, while that with coal is Rs 2.40/kWh. The levelized cost comparison shows that coal is cheaper. A sensitivity analysis on the levelized cost confirms it.", reads: {analysis: comparison}}
- {additionality: "The benchmark is 12%. The IRR is 9.1% without CDM.\nSensitivity analysis\nFactor Resultant IRR\nDecrease by 10% Base Increase by 10%\nGeneration 7.51% 9.10% 10.62%\nO&M cost 9.33% 9.10% 8.86%", cases: {-0.1: [0.0751, 0.0933], 0.1: [0.1062, 0.0886]}}
- {additionality: "The benchmark is 12%. The IRR is 9.1% without CDM.\nSensitivity analysis\nParameter -10.0% -7.5% -5.0% -2.5% 0.0% 2.5% 5.0% 7.5% 10.0%\nTariff 7.51% 7.92% 8.31% 8.71% 9.10% 9.49% 9.87% 10.25% 10.62%", cases: {-0.1: [0.0751], 0.1: [0.1062]}}
- {additionality: "The benchmark is 12%. The IRR is 9.1% without CDM.\nSensitivity analysis\nParameter -10% 0% 10%\nAnnual operation and\nmaintenance cost\n9.33% 9.10% 8.86%\nElectricity delivered to\nthe grid\n7.51% 9.10% 10.62%", cases: {-0.1: [0.0933, 0.0751], 0.1: [0.0886, 0.1062]}}
- {additionality: "The benchmark is 12%. The IRR is 9.1% without CDM.\nSensitivity analysis\nParameter -10% 0% 10%\nTariff 7.51% 9.10% 10.62%\fParameter -10% 0% 10%\nInvestment 10.71% 9.10% 7.77%", cases: {-0.1: [0.0751, 0.1071], 0.1: [0.1062, 0.0777]}}
- {additionality: "The benchmark is 12%. The IRR is 9.1% without CDM.\nSensitivity analysis\nParameter -10% 0% 10%\nTariff 7.51% 9.10% 10.62%\nInvestment 10.71% 9.10% 7.77%\nParameter Change to reach the benchmark\nTariff 19.40%\nInvestment -16.80%", cases: {-0.1: [0.0751, 0.1071], 0.1: [0.1062, 0.0777]}}
- {additionality: "The benchmark is 12%. The IRR is 9.1% without CDM.\nSensitivity analysis\nInvestment -16.8% -10% 0% 10%\nIRR 12.00% 10.71% 9.10% 7.77%\nTariff -10% 0% 10% 19.4%\nIRR 7.51% 9.10% 10.62% 12.00%", cases: {-0.1: [0.1071, 0.0751], 0.1: [0.0777, 0.1062]}}
- {additionality: "The benchmark is 12%. The IRR is 9.1% without CDM.\nSensitivity analysis\nParameter -10% 0% 10%\nTariff 7.5% 9.1% 10.6%\nInvestment 10.5% 9.1% 8.0%\nO&M 9.5% 9.1% 8.5%", cases: {-0.1: [0.075, 0.105, 0.095], 0.1: [0.106, 0.08, 0.085]}}
- {additionality: "The benchmark is 12%. The IRR is 9.1% without CDM.\nSensitivity analysis\nScenario % change IRR (%)\nOriginal IRR - 9.10\nIncrease in the price of power 10% 10.62\nReduction in project costs 10% 9.33\nReduction in investment 10% 10.71", cases: {-0.1: [0.0933, 0.1071], 0.1: [0.1062]}}
- {additionality: "The benchmark is 12%. The IRR is 9.1% without CDM.\nSensitivity analysis\nCase IRR\n10% increase in generation 10.62%\n10% decrease in generation 7.51%\n10% increase in project cost 7.77%\n10% decrease in project cost 10.71%", cases: {-0.1: [0.0751, 0.1071], 0.1: [0.1062, 0.0777]}}
- {additionality: "The benchmark is 12%. The IRR is 9.1% without CDM.\nSensitivity analysis\nParameter Variation IRR Benchmark\nTariff +10% 10.62% 12%\nTariff -10% 7.51% 12%\nInvestment +10% 7.77% 12%\nInvestment -10% 10.71% 12%", cases: {-0.1: [0.0751, 0.1071], 0.1: [0.1062, 0.0777]}}
- {additionality: "The benchmark is 12%. The IRR is 9.1% without CDM.\nSensitivity analysis\nParameter 10% decrease Base case 10% increase\nTariff 7.51% 9.10% 10.62%\nInvestment 10.71% 9.10% 7.77%", cases: {-0.1: [0.0751, 0.1071], 0.1: [0.1062, 0.0777]}}
- {additionality: "The benchmark is 12%. The IRR is 1.1% without CDM.\nSensitivity analysis\nParameter -10% 0% 10%\nTariff -1.51% 1.10% 3.62%\nO&M cost 2.71% 1.10% (0.77%)", cases: {-0.1: [-0.0151, 0.0271], 0.1: [0.0362, -0.0077]}}
- {additionality: "The benchmark is 12%. The IRR is 9.1% without CDM.\nSensitivity analysis\nParameter -10% 0% 10%\nTariff 7.51% 9.10% 10.62% Below benchmark\nInvestment 10.71% 9.10% 7.77% No", cases: {-0.1: [0.0751, 0.1071], 0.1: [0.1062, 0.0777]}}
- {additionality: "The benchmark is 12%. The IRR is 9.1% without CDM.\nSensitivity analysis\nParameter -10% -5% 0% 5% 10%\nTariff 7.51% 8.31%\n9.10%\n9.87% 10.62%\nInvestment 10.71% 9.88% 8.41% 7.77%", cases: {-0.1: [0.0751, 0.1071], 0.1: [0.1062, 0.0777]}}
- {additionality: "Benchmark analysis is used. The benchmark is 8% for the project IRR and 10% for the equity IRR. The project IRR is 6.3% without CDM, lower than the benchmark of 8%.", reads: {benchmark: 0.08, indicator: project_irr}}
- {additionality: "The project is financed 70% by debt and 30% by equity. At a PLF of 23%, the IRR is 9.6%. The benchmark is 13.5%.", reads: {irr: 0.096, benchmark: 0.135}}
- {additionality: "The benchmark is the average lending rate. The PLR ranged from 12.75% to 13.25%, and the lower figure, 12.75%, has been taken as the benchmark. The IRR is 10.1% without CDM revenue.", reads: {benchmark: 0.1275}}
- {additionality: "Benchmark analysis is used.\nInvestor Capacity (MW) Equity IRR Benchmark\nAlder Mills 1.5 9.12% 15.30%\nBirch Foods 0.8 8.41% 15.30%", reads: {irr: 0.0912, benchmark: 0.153}}
- {additionality: "Benchmark analysis is used.\nParameter Value\nProject IRR 7.12%\nBenchmark 12.50%\nProject IRR with CER revenue 10.90%", reads: {irr: 0.0712, benchmark: 0.125, irr_with_credits: 0.109}}
- {additionality: "Benchmark analysis is used. The benchmark is 8%. The IRR would be 6.4% if the CDM revenue is not considered, and 9.2% if the CDM revenue is considered.", reads: {irr: 0.064, irr_with_credits: 0.092}}
- {additionality: "Benchmark analysis is used. The benchmark is 8%. If CER revenue is not taken into account, the IRR is 6.4%. If it is taken into account, the IRR is 9.2%.", reads: {irr: 0.064}}
- {additionality: "Benchmark analysis is used. The benchmark is 8%. The IRR is 6.4% without CERs and 9.2% with CERs.", reads: {irr: 0.064, irr_with_credits: 0.092}}
- {additionality: "Benchmark analysis is used. The benchmark is 14%. The IRR is 6.4% without CERs. With CERs at 10 USD, it is 9.2%.", reads: {irr: 0.064}}
- {additionality: "Benchmark analysis is used. The benchmark is 14%. The IRR is 6.4% without CERs. CER revenue adds 2.8% to the IRR.", reads: {irr: 0.064, irr_with_credits: null}}
- {additionality: "Benchmark analysis is used. The benchmark is 8%. The IRR is 6.4%. The CER income will improve the IRR to 9.2%.", reads: {irr: 0.064, irr_with_credits: 0.092}}
- {additionality: "Benchmark analysis is used. The benchmark is 8%.\nProject IRR (no CERs) 6.40%\nProject IRR (CERs) 9.20%", reads: {irr: 0.064}}
- {additionality: "The barrier is investment. Bank rates are near 18%, and investors in the country expect an IRR of at least 20%.", reads: {irr: null}}
- {additionality: "Investment comparison analysis is used, with the IRR as indicator. The IRR of the coal plant is 14.2%. The IRR of the project activity is 9.8%.", reads: {analysis: comparison, irr: 0.098, benchmark: null}}
- {additionality: "The project is a microscale activity in a least developed country, and is deemed additional.", reads: {analysis: none}}
- {additionality: "Either investment analysis (Step 2) or barrier analysis (Step 3) may be used. Barrier analysis is chosen, so no benchmark analysis is performed.", reads: {analysis: none}}
- {additionality: "Step 1: the range is 25 to 75 MW. Step 2: Nall = 0. Step 3: Ndiff = 0. Step 4: F = 1 - Ndiff/Nall = 1 - 0/0", reads: {n_all: 0, n_diff: 0}}
- {additionality: "Nall = 1,204 and Ndiff = 1,198", reads: {n_all: 1204, n_diff: 1198}}
- {additionality: "Nall = 310 + 42 + 3 = 355\nNdiff = 310 + 42 = 352", reads: {n_all: 355, n_diff: 352}}
- {additionality: "The project IRR is 7.10%. The company takes 12% as its benchmark.", reads: {irr: 0.071, benchmark: 0.12}}
- {additionality: "The IRR of the project is 7.10%, below the benchmark of 10%. Coal-fired plants typically have an IRR of 9.5%.", reads: {irr: 0.071}}
- {additionality: "The project IRR is 7.10% against a benchmark of 10%. With CER revenues it rises to 11.40%.", reads: {irr: 0.071, irr_with_credits: 0.114}}
- {additionality: "The WACC was calculated as 13.2%. The project IRR is 9.4%.\nSensitivity analysis", reads: {irr: 0.094, benchmark: 0.132}}
- {additionality: "Case Project IRR (%)\nWithout CER revenues 8.15\nWith CER revenues 12.60\nBenchmark 11.50\nThe project is not attractive.", reads: {irr: 0.0815, irr_with_credits: 0.126, benchmark: 0.115}}
- additionality: "Bundle IRR without CDM IRR with CDM Benchmark\nAlder Mills 9.10% 12.30% 11.50%\nBirch Textiles 11.90% 14.80% 13.00%\nBoth fall short."
  reads: {irr: 0.091, benchmark: 0.115}
- additionality: "The project IRR is 9.00%, and the benchmark is 12%.\nSensitivity analysis\n1 Generation +10% 10.60% Lower than benchmark\n2 Generation -10% 7.40% Lower than benchmark\n3 Project cost +10% 7.70% Lower than benchmark\n4 Project cost -10% 10.50% Lower than benchmark"
  cases: {0.1: [0.106, 0.077], -0.1: [0.074, 0.105]}
- {additionality: "The benchmark for additives in the region's cement is 24.5%.", reads: {benchmark: null}}
- {additionality: "Benchmark analysis is applied. The benchmark for the equity IRR is 13% and that for the project IRR is 11% in the steel industry. The project IRR is 8.9%, lower than 11%.", reads: {irr: 0.089, benchmark: null, indicator: project_irr}}
# Several returns, of which one is tested.
- {additionality: "Benchmark analysis is applied. The benchmark is 8% (after tax). The project IRR is 8.91% before tax and 6.84% after tax without CDM revenue.", reads: {irr: 0.0684, benchmark: 0.08}}
- {additionality: "Benchmark analysis is applied. The post-tax benchmark is 10%.\nTable 3\nProject IRR before income tax 9.12%\nProject IRR after income tax 7.35%\nThe project is not attractive.", reads: {irr: 0.0735}}
- {additionality: "Benchmark analysis is applied. The pre-tax benchmark of 12% is used. The pre-tax project IRR is 9.12% and the post-tax project IRR is 7.35%.", reads: {irr: 0.0912, benchmark: 0.12}}
- {additionality: "Benchmark analysis is applied. The benchmark IRR is 8% (post tax).\nItem Without CDM With CDM\nIRR (before tax) 7.62% 11.40%\nIRR (after tax) 6.11% 9.23%", reads: {irr: 0.0611, irr_with_credits: 0.0923}}
- {additionality: "Benchmark analysis is applied. For the sector the benchmark is 12% before tax and 8% after tax. The after-tax IRR of the project is 6.11%.", reads: {irr: 0.0611, benchmark: 0.08}}
- {additionality: "Benchmark analysis is applied. The code sets 8% for the total investment IRR and 10% for the equity IRR. The benchmark for the project IRR is therefore 8%. The project IRR is 6.3% and the equity IRR is 7.1%.", reads: {irr: 0.063, benchmark: 0.08, indicator: project_irr}}
- {additionality: "The equity IRR is chosen as the financial indicator for the benchmark analysis. The project IRR is 9.3% and the equity IRR is 10.6%, against a benchmark of 16%.", reads: {irr: 0.106, benchmark: 0.16, indicator: equity_irr}}
- {additionality: "Project IRR has been selected as the financial indicator. The benchmark is 12.5%.\nProject IRR 9.81%\nEquity IRR 11.02%", reads: {irr: 0.0981, indicator: project_irr}}
- {additionality: "The financial indicator chosen is the post-tax equity IRR, and the benchmark is 16%.\nWithout CDM With CDM\nProject IRR 9.81% 12.20%\nEquity IRR 11.02% 16.90%", reads: {irr: 0.1102, irr_with_credits: 0.169, indicator: equity_irr}}
- {additionality: "The benchmark is 8% after tax. The IRR (pre-tax) is 7.7% and the IRR (post-tax) is 6.2%. With CER revenue the IRR (post-tax) is 9.9%.", reads: {irr: 0.062, irr_with_credits: 0.099}}
- {additionality: "The benchmark is 8% after tax. The pre-tax IRR is 7.7%.", reads: {irr: 0.077}}
- {additionality: "The benchmark is 10%. The IRR is 7.4% without CDM. At a CER price of 8 EUR the IRR would be 11.2%.", reads: {irr: 0.074, irr_with_credits: 0.112}}
- {additionality: "Benchmark analysis is used. The benchmark is 8%. The IRR is 1.42% lower than the benchmark, at 6.58%.", reads: {benchmark: 0.08, irr: 0.0658}}
- {additionality: "Benchmark analysis is used. The NPV at 12% is negative and the IRR is 8.2%, below the 12% discount rate set by the Electricity Concession Law as the benchmark.", reads: {irr: 0.082, benchmark: 0.12}}
- {additionality: "Common practice.\nNall Ndiff F Nall-Ndiff\n14 13 0.07 1", reads: {n_all: 14, n_diff: 13}}
- {additionality: "Common practice.\nNall 14\nNdiff 13\nF 0.07", reads: {n_all: 14, n_diff: 13}}
- {additionality: "Common practice. Nall is zero and Ndiff is also zero.", reads: {n_all: 0, n_diff: 0}}
- {additionality: "Benchmark analysis. The IRR without CERs is 6.2%, which is 1.8% lower than the benchmark of 8%. The IRR with CERs is 9.5%, which is 1.5% higher than the benchmark.", reads: {irr: 0.062, benchmark: 0.08, irr_with_credits: 0.095}}
- {additionality: "Benchmark analysis. Benchmark: 15.5%. Equity IRR (w/o CDM): 9.2%; Equity IRR (w/ CDM): 14.1%.", reads: {irr: 0.092, irr_with_credits: 0.141, benchmark: 0.155}}
