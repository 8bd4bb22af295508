<?label record="/payroll/payslip"?>
<payroll>
 <period>Reed kiln upland</period>
 <company>
  <name>Ada Iris</name><taxId>RE-5592</taxId>
  <address><street>Slate pond heath</street><city>Ridgeton</city><postcode>CO-5903</postcode><country>gorse</country></address>
 </company>
 <payslip>
  <employeeId>YA-5782</employeeId><name>Kaia Gorse</name><taxCode>dune</taxCode><grossAmount>66.79</grossAmount><netAmount>41.89</netAmount>
  <payDate>2024-08-23</payDate>
  <earnings><earning><type>Basic</type><amount>517.08</amount></earning></earnings>
  <deductions><deduction><type>Tax</type><amount>356.55</amount></deduction><deduction><type>Pension</type><amount>644.23</amount></deduction></deductions>
 </payslip>
 <payslip>
  <employeeId>YA-5795</employeeId><name>Bram Alder</name><taxCode>grove</taxCode><grossAmount>508.92</grossAmount><netAmount>20.06</netAmount>
  <payDate>2024-08-25</payDate>
  <earnings><earning><type>Basic</type><amount>683.89</amount></earning><earning><type>Overtime</type><amount>759.53</amount></earning></earnings>
  <deductions><deduction><type>Tax</type><amount>53.67</amount></deduction><deduction><type>Pension</type><amount>498.08</amount></deduction></deductions>
 </payslip>
 <payslip>
  <employeeId>YA-5808</employeeId><name>Bram Jetty</name><taxCode>upland</taxCode><grossAmount>900.91</grossAmount><netAmount>4.36</netAmount>
  <payDate>2024-08-27</payDate>
  <earnings><earning><type>Basic</type><amount>297.06</amount></earning><earning><type>Overtime</type><amount>122.81</amount></earning></earnings>
  <deductions><deduction><type>Tax</type><amount>53.50</amount></deduction><deduction><type>Pension</type><amount>681.19</amount></deduction></deductions>
 </payslip>
 <payslip>
  <employeeId>YA-5821</employeeId><name>Oona Poplar</name><taxCode>grove</taxCode><grossAmount>227.65</grossAmount><netAmount>37.41</netAmount>
  <payDate>2024-08-29</payDate>
  <earnings><earning><type>Basic</type><amount>699.37</amount></earning><earning><type>Overtime</type><amount>97.83</amount></earning></earnings>
  <deductions><deduction><type>Tax</type><amount>721.04</amount></deduction><deduction><type>Pension</type><amount>735.94</amount></deduction></deductions>
 </payslip>
</payroll>
