# Invented passages, under the sections of helpers/pdds.py. `reads` gives the values, with null for none.
- overview: "Years Annual estimation of emission reductions in tonnes of CO2 e\n2009 (Jul.-Dec.) 10,500\n2010 21,000\n2011 21,000\n2012 (Jan.-Jun.) 10,500\nTotal estimated reductions (tonnes of CO2 e) 63,000\nTotal number of crediting years 3\nAnnual average over the crediting period of estimated reductions (tonnes of CO2 e) 21,000"
  reads: {yearly_reductions: [10500, 21000, 21000, 10500], total_reductions: 63000, annual_reductions: 21000, crediting_years: 3}
- overview: "Years Estimation of annual emission reductions\nApril 2009 – March 2010 1,21,000\nApril 2010 – March 2011 1,21,000\nApril 2011 – March 2012 1,21,000\nTotal estimated reductions\n(tonnes of CO2e)\n3,63,000\nTotal number of crediting years 3\nAnnual average of the estimated\nreductions over the crediting period (tCO2e)\n1,21,000"
  reads: {yearly_reductions: [121000, 121000, 121000], total_reductions: 363000, annual_reductions: 121000}
- overview: "Year Emission reductions (tCO2e)\n1 2,010\n2 2,011\n3 2,012\n4 2,013\nTotal 8,046"
  reads: {yearly_reductions: [2010, 2011, 2012, 2013], total_reductions: 8046}
- overview: "Year Emission reductions (tCO2e)\n2010 1995\n2011 2004\n2012 2016\nTotal 6015"
  reads: {yearly_reductions: [1995, 2004, 2016]}
- overview: "Year Emission reductions (tCO2e)\n2010 41 995\n2011 42 004\n2012 142 016\nTotal 226 015"
  reads: {yearly_reductions: [41995, 42004, 142016], total_reductions: 226015}
- overview: "Year Emission reductions (tCO2e)\n2010 41,995.4\n2011 42,004.1\n2012 42,016.0\nTotal 126,015.5"
  reads: {yearly_reductions: [41995.4, 42004.1, 42016]}
- overview: "Year Emission reductions (tCO2e)\n2010.7.1-2011.6.30 7,100\n2011.7.1-2012.6.30 7,200\n2012.7.1-2013.6.30 7,300\nTotal 21,600"
  reads: {yearly_reductions: [7100, 7200, 7300]}
- overview: "Year Emission reductions (tCO2e)\nYear 1 (2010) 7,100\nYear 2 (2011) 7,200\nYear 3 (2012) 7,300\nTotal 21,600"
  reads: {yearly_reductions: [7100, 7200, 7300]}
- overview: "Year Emission reductions (tCO2e)\n2010 (last 3 months) 1,800\n2011 7,200\n2012 7,200\n2013 (first 9 months) 5,400\nTotal 21,600"
  reads: {yearly_reductions: [1800, 7200, 7200, 5400]}
- overview: "Year Emission reductions (tCO2e)\nOct-Dec 2010 1,800\n2011 7,200\n2012 7,200\nJan-Sep 2013 5,400\nTotal 21,600"
  reads: {yearly_reductions: [1800, 7200, 7200, 5400]}
- overview: "Year Emission reductions (tCO2e)\n2010 Oct.1 - Dec.31 1,800\n2011 7,200\n2012 7,200\n2013 Jan.1 - Sep.30 5,400\nTotal 21,600"
  reads: {yearly_reductions: [1800, 7200, 7200, 5400]}
- overview: "Year Emission reductions (tCO2e)\n10-12/2010 1,800\n2011 7,200\n2012 7,200\n01-09/2013 5,400\nTotal 21,600"
  reads: {yearly_reductions: [1800, 7200, 7200, 5400]}
- overview: "Year Emission reductions (tCO2e)\nLast quarter of 2010 1,800\n2011 7,200\n2012 7,200\nFirst three quarters of 2013 5,400\nTotal 21,600"
  reads: {yearly_reductions: [1800, 7200, 7200, 5400]}
- overview: "Year Emission reductions (tCO2e)\nWhile it is being tested 1,800\n2011 7,200\n2012 7,200\n2013 7,200\nTotal 23,400"
  reads: {yearly_reductions: null, total_reductions: 23400}
- overview: "Year Emission reductions (tCO2e)\n2010\n7,100\n2011\n7,200\n2012\n7,300\nTotal\n21,600"
  reads: {yearly_reductions: [7100, 7200, 7300], total_reductions: 21600}
- overview: "Year Emission reductions (tCO2e)\n2010 7,100\n2011 7,200\fYear Emission reductions (tCO2e)\n2012 7,300\n2013 7,400\nTotal 29,000"
  reads: {yearly_reductions: [7100, 7200, 7300, 7400]}
- overview: "Year Emission reductions (tCO2e)\n2010/11 7,100\n2011/12 7,200\n2012/13 7,300\nTotal estimated reductions 21,600 tCO2e\nCrediting period 3 years\nAverage 7,200 tCO2e"
  reads: {yearly_reductions: [7100, 7200, 7300], total_reductions: 21600, annual_reductions: 7200}
- overview: "Year Emission reductions (tCO2e)\n2010 7,100\n2011 7,200\n2012 7,300\nTotal estimated reductions over the first 3 years (2010-2012) 21,600\nAnnual average over the crediting period 7,200"
  reads: {yearly_reductions: [7100, 7200, 7300], total_reductions: 21600, annual_reductions: 7200}
- overview: "Year Emission reductions (tCO2e)\n2010 7,100\n2011 7,200\n2012 7,300\nTotal estimated reductions 21,600\n(tonnes of CO2e)\nTotal number of crediting years 3\nAnnual average over the crediting period of 7,200\nestimated reductions (tonnes of CO2e)"
  reads: {total_reductions: 21600, annual_reductions: 7200}
- summary: "Year\nEstimation of\nproject activity\nemissions\n(tonnes of CO2e)\nEstimation of\nbaseline emissions\n(tonnes of CO2e)\nEstimation of\nleakage\n(tonnes of CO2e)\nEstimation of overall\nemission reductions\n(tonnes of CO2e)\n2010 120 7,220 - 7,100\n2011 120 7,320 - 7,200\n2012 120 7,420 - 7,300\nTotal (tonnes of\nCO2e) 360 21,960 - 21,600"
  reads: {yearly_reductions: [7100, 7200, 7300], yearly_baseline: [7220, 7320, 7420], yearly_project: [120, 120, 120], total_reductions: 21600}
- summary: "Year Baseline emissions Project emissions Leakage Emission reductions\n2010 7,220 120 0 7,100\n2011 7,320 120 0 7,200\n2012 7,420 120 0 7,300\nTotal 21,960 360 0 21,600\nTotal number of crediting years 3\nAnnual average over the crediting period 7,320 120 0 7,200"
  reads: {yearly_baseline: [7220, 7320, 7420], annual_reductions: 7200, total_reductions: 21600}
- summary: "Year 2010 2011 2012 2013 Total\nBaseline emissions 7,220 7,320 7,420 7,420 29,380\nProject emissions 120 120 120 120 480\nEmission reductions 7,100 7,200 7,300 7,300 28,900"
  reads: {yearly_reductions: [7100, 7200, 7300, 7300], total_reductions: 28900, yearly_baseline: [7220, 7320, 7420, 7420]}
- summary: "Year Emission reductions (tCO2e) Baseline emissions (tCO2e) Project emissions (tCO2e)\n2010 7,100 7,220 120\n2011 7,200 7,320 120\n2012 7,300 7,420 120\nTotal 21,600 21,960 360"
  reads: {yearly_reductions: [7100, 7200, 7300], total_reductions: 21600}
- summary: "Year Baseline emissions Project emissions Leakage Emission reductions\n01/06/2013~31/05/201\n4\n6,400 0 0 6,400\n01/06/2014~31/05/201\n5\n6,400 0 0 6,400\n01/06/2015~31/05/201\n6\n6,400 0 0 6,400"
  reads: {yearly_reductions: [6400, 6400, 6400], yearly_baseline: [6400, 6400, 6400], yearly_periods: [01/06/2013~31/05/2014, 01/06/2014~31/05/2015, 01/06/2015~31/05/2016]}
- description: The project will reduce emissions by about 45,210 tCO2e per year, or 316,470 tCO2e over the first crediting period.
  reads: {annual_reductions: 45210, total_reductions: 316470}
- {overview: "Year Emission reductions (tCO2e)\n2010 7,100\n2011 7,200\n2012 7,300", length: 7 years, reads: {yearly_reductions: null}}
- overview: "Year Emission reductions (tCO2e)\n2010 7,100\n2011 7,200\n2012 7,300\nBoiler 12\nSteam at 40\nPump 3\nTurbine hall\fTotal estimated reductions (tCO2e) 21,600\nAnnual average 7,200"
  reads: {yearly_reductions: [7100, 7200, 7300], total_reductions: 21600, annual_reductions: 7200}
