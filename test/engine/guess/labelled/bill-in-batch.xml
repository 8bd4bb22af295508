<?label record="/Billing/Bills/Bill/Items/BillLine" also="/Billing/Bills/Bill"?>
<Billing>
 <Preamble><Version>4</Version><Mode>gorse</Mode><Lot><LotId>EL-8105</LotId><Currency>dune</Currency><Total>28.42</Total><Due>50.13</Due></Lot></Preamble>
 <Parties>
  <Seller>
   <TaxId>KI-5502</TaxId><Name>Dov Kelp</Name>
   <Address><Street>Ridge inlet</Street><City>Ledgeby</City><PostCode>EL-8425</PostCode><Country>brook</Country></Address>
   <Channel>4</Channel><Method>larch</Method><Ratio>10</Ratio>
  </Seller>
  <Buyer>
   <TaxId>KI-5402</TaxId><Name>Mira Elder</Name>
   <Address><Street>Ember willow</Street><City>Iriston</City><PostCode>EL-8325</PostCode><Country>maple</Country></Address>
  </Buyer>
 </Parties>
 <Bills>
  <Bill>
   <Heading><Number>229543</Number><Series>upland</Series><Kind>north</Kind></Heading>
   <Issue><Date>2024-10-19</Date><Currency>brook</Currency><Language>upland</Language><Format>amber</Format><Desk>false</Desk></Issue>
   <Taxes><Tax><Rate>0.96</Rate><Base>152.88</Base><Amount>7.34</Amount><Finish>upland</Finish><Phase>true</Phase></Tax></Taxes>
   <Totals><Gross>86.44</Gross><Net>8.44</Net><Charges>5.31</Charges><Paid>6.80</Paid><Due>83.56</Due><Withheld>6.00</Withheld><Total>53.13</Total></Totals>
   <Items>
    <BillLine>
     <Description>Kelp amber pond heath amber north</Description><Quantity>1</Quantity><Price>2.43</Price><Gross>3.78</Gross><Net>5.52</Net>
     <Taxes><Tax><Rate>5.27</Rate><Base>38.58</Base><Amount>2.67</Amount><Finish>LE-10900</Finish><Format>amber</Format></Tax></Taxes>
    </BillLine>
    <BillLine>
     <Description>Iris birch willow ember</Description><Quantity>2</Quantity><Price>7.61</Price><Gross>65.11</Gross><Net>2.10</Net>
     <Taxes><Tax><Rate>8.10</Rate><Base>157.70</Base><Amount>5.65</Amount><Finish>LE-10913</Finish><Format>amber</Format></Tax></Taxes>
    </BillLine>
   </Items>
   <Payment><Date>2024-10-19</Date><Amount>2.56</Amount><Means>ledge</Means><Account>MA-9186</Account><Offset>false</Offset><Level>false</Level></Payment>
  </Bill>
 </Bills>
</Billing>
