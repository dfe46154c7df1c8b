# Invented passages, under the sections of helpers/pdds.py. `reads` gives the values, with null for none.
- {start: "18/02/2008 (the date of the turbine contract)", reads: {start_date: 2008-02-18}}
- {start: "February 18th, 2008", reads: {start_date: 2008-02-18}}
- {start: "2008-02-18", reads: {start_date: 2008-02-18}}
- {start: "18.02.2008", reads: {start_date: 2008-02-18}}
- {start: "18 th Feb. 2008", reads: {start_date: 2008-02-18}}
- {start: "February 2008", reads: {start_date: null}}
- {start: "In line with the glossary adopted at EB 41 on 02/08/2008, the starting date is 18/02/2009, when the order was placed.", reads: {start_date: 2009-02-18}}
- start: |
    The start date of a CDM project is the earliest date at which implementation, construction or real action
    begins. The participants weighed a number of events for it, among them the purchase of land, the grant of the
    environmental licence, the loan agreement and the contract for the civil works, and found that none of the earlier
    ones committed them to any sizeable expenditure. Small payments for studies do not count, under the guidance.
    The starting date is therefore 18/02/2009.
  reads: {start_date: 2009-02-18}
- {crediting_start: "01/07/2010 or the date of registration, whichever is later", reads: {crediting_start: 2010-07-01, crediting_type: renewable}}
- {crediting_start: "On the date of registration", reads: {crediting_start: null}}
- {crediting_start: "Not applicable", length: "N/A", fixed_start: "1 April 2011", fixed_length: "10 years and 0 months", reads: {crediting_start: 2011-04-01, crediting_years: 10, crediting_type: fixed}}
- {fixed_start: "01/04/2011", fixed_length: "10y-0m", reads: {crediting_years: 10}}
- {fixed_start: "01/04/2011", fixed_length: "Ten (10) years", reads: {crediting_years: 10}}
- {length: "7 (seven) years, renewable twice", reads: {crediting_years: 7}}
- {length: "Seven years", reads: {crediting_years: 7}}
- {length: "84 months", reads: {crediting_years: 7}}
- {length: "3 x 7 years", reads: {crediting_years: 7}}
- {fixed_length: "6 years and 6 months", reads: {crediting_years: 6.5}}
- {length: "07 years, 00 months (01/01/2011 to 31/12/2017)", reads: {crediting_years: 7}}
- whole: |
    Project design document form (Version 11.0)
    BASIC INFORMATION
    Title of the project activity Alder Creek Hydro Project
    Scale of the project activity Large-scale Small-scale
    Version number of the PDD 05
    Completion date of the PDD 02/02/2020
    Project participants Alder Energia S.A.
    Host Party Colombia
    Applied methodologies and standardized baselines AMS-I.D version 18.0
    Sectoral scopes 1
    Estimated amount of annual average GHG emission reductions 23,456 tCO2e
    SECTION A. Description of project activity
    A.1. Purpose and general description of project activity
    A.2. Location of project activity
    B.1. References to methodologies and standardized baselines
    AMS-I.D, version 18.0
    B.5. Demonstration of additionality
    Not required at renewal.
    B.6. Estimation of emission reductions
    SECTION C. Start date, crediting period type and duration
    C.1. Start date of project activity
    16/07/2006
    C.3. Crediting period of project activity
    C.3.1. Type of crediting period
    Renewable. This is the second crediting period.
    C.3.2. Start date of crediting period
    First period: 01/01/2008. Second period: 01/01/2015
    C.3.3. Duration of crediting period
    7 years
  reads: {title: Alder Creek Hydro Project, host_country: Colombia, start_date: 2006-07-16, crediting_start: 2015-01-01, crediting_number: 2, annual_reductions: 23456, analysis: none}
- whole: |
    CLEAN DEVELOPMENT MECHANISM PROJECT DESIGN DOCUMENT FORM (CDM-PDD) Version 02
    A.1 Title of the project activity:
    Alder Mill Bagasse Project
    A.2. Description of the project activity:
    A.4.1.1. Host Party(ies):
    Brazil
    B.1. Title and reference of the approved baseline methodology applied to the project activity:
    AM0015
    B.3. Description of how the anthropogenic emissions of GHG by sources are reduced below
    those that would have occurred in the absence of the registered CDM project activity:
    Step 3. Barrier analysis
    Credit is hard to come by, and the mill's IRR of 11.2% is below the SELIC rate of 19.5%.
    C.1.1. Starting date of the project activity:
    01/06/2003
    C.2.1.1. Starting date of the first crediting period:
    01/06/2003
    C.2.1.2. Length of the first crediting period:
    7y-0m
    D.1. Name and reference of approved monitoring methodology applied to the project activity:
    E.6. Table providing values obtained when applying formulae above:
    Year Project activity emissions Baseline emissions Leakage Emission reductions
    2003 0 5.120 0 5.120
    2004 0 11.300 0 11.300
    2005 0 11.300 0 11.300
    Total 0 27.720 0 27.720
  reads: {yearly_reductions: [5120, 11300, 11300], total_reductions: 27720, irr: 0.112, crediting_years: 7}
- whole: |
    PROJECT DESIGN DOCUMENT FORM FOR AFFORESTATION AND REFORESTATION PROJECT ACTIVITIES (CDM-AR-PDD)
    A.1. Title of the proposed A/R CDM project activity:
    Alder Hills Reforestation
    Version 3
    A.2. Description of the proposed A/R CDM project activity:
    A.4.1.1. Host Party(ies):
    Uganda
    A.9. Estimated amount of net anthropogenic GHG removals by sinks over the chosen crediting period:
    Years Annual estimation of net anthropogenic GHG removals by sinks in tonnes of CO2 e
    2007 -120
    2008 1,400
    2009 3,900
    Total 5,180
    B.1. Starting date of the proposed A/R CDM project activity and of the crediting period:
    01/04/2007
    B.3.1. Length of the renewable crediting period (in years and months), if selected:
    20 years
    C.1. Title and reference of the approved baseline and monitoring methodology applied:
    AR-AM0004, version 03
  reads: {title: Alder Hills Reforestation, yearly_reductions: [-120, 1400, 3900], start_date: 2007-04-01, crediting_start: 2007-04-01, crediting_years: 20, methodologies: [AR-AM0004]}
- {crediting_start: "The first crediting period runs from 01/01/2009 to 31/12/2015.", reads: {crediting_start: 2009-01-01}}
- {start: "Construction was approved on 03/01/2007. The turbine contract was signed on 15/03/2007, which is taken as the starting date of the project activity.", reads: {start_date: 2007-03-15}}
- {start: "12/03/2007 (the first plant)\n20/05/2007 (the second plant)", reads: {start_date: 2007-03-12}}
- {start: "03/25/2007", crediting_start: "07/01/2009", reads: {start_date: 2007-03-25, crediting_start: 2009-07-01}}
- {start: "According to the Glossary of CDM terms (EB 41, 02/08/2008), the start date is the earliest date of real action.\n15/01/2009", reads: {start_date: 2009-01-15}}
- {start: "Construction started in April 2005, and operation on 01/08/2007.", reads: {start_date: null}}
- {start: "Unit 1: 12/01/2006\nUnit 2: 03/11/2005\nThe earliest, 03/11/2005, is taken as the start date.", reads: {start_date: 2005-11-03}}
- {start: "November 14th of 2009", reads: {start_date: 2009-11-14}}
- {start: "14/11/2009", crediting_start: "01/04/2011 (changed after registration from 01/01/2011)", length: "84 months", reads: {crediting_start: 2011-04-01, crediting_years: 7}}
- {start: "14/11/2009", crediting_start: "The start was changed from 01/01/2011 to 01/04/2011.", length: "3 x 7 years", reads: {crediting_start: 2011-04-01, crediting_years: 7}}
- {start: "The starting date is 05/06/2009 (dd/mm/yyyy), when the EPC contract was signed. Construction began on 01/08/2009.", crediting_start: "The crediting period starts on 01/07/2012 instead of 01/01/2012.", reads: {start_date: 2009-06-05, crediting_start: 2012-07-01}}
- {start: "05/06/2009", crediting_start: "Originally 01/01/2012, now postponed to 01/07/2012.", length: "7 years and 0 months", reads: {crediting_start: 2012-07-01}}
- {start: "06/05/2009 (mm/dd/yyyy)", reads: {start_date: 2009-06-05}}
