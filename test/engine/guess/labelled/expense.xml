<?label record="/Expense/Line" merged="/Expense"?>
<Expense>
 <Id>GO-6423</Id><Date>2024-02-01</Date><TotalAmount>758.15</TotalAmount><Finish>inlet</Finish><Factor>DU-4289</Factor><Limit>VA-2879</Limit>
 <Shape>7</Shape><Zone>hazel</Zone><Phase>false</Phase><Band>amber</Band><Ratio>4</Ratio><Locked>EL-1877</Locked><Series>false</Series>
 <Format>29</Format><Shared>34</Shared>
 <Line>
  <Id>2</Id><Description>Quarry juniper iris thyme</Description><Amount>62.80</Amount>
  <Detail><AccountRef name="Sorrel amber cedar">3</AccountRef><Billable>true</Billable><Method>true</Method><Shared>thyme</Shared><Offset>quarry</Offset></Detail>
 </Line>
 <Line>
  <Id>2</Id><Description>Willow hazel maple amber birch</Description><Amount>77.47</Amount>
  <Detail><AccountRef name="Ledge yarrow grove">1</AccountRef><Billable>false</Billable><Method>true</Method><Shared>thyme</Shared><Offset>quarry</Offset></Detail>
 </Line>
 <TaxDetail>
  <TaxLine><Amount>85.17</Amount><Type>vetch</Type><TaxLineDetail><RateRef>2</RateRef><Percent>387.00</Percent><NetAmount>8.24</NetAmount></TaxLineDetail></TaxLine>
  <TaxLine><Amount>79.17</Amount><Type>ledge</Type><TaxLineDetail><RateRef>3</RateRef><Percent>121.40</Percent><NetAmount>5.29</NetAmount></TaxLineDetail></TaxLine>
  <TaxLine><Amount>92.61</Amount><Type>vetch</Type><TaxLineDetail><RateRef>1</RateRef><Percent>275.89</Percent><NetAmount>6.74</NetAmount></TaxLineDetail></TaxLine>
 </TaxDetail>
 <RemitTo>
  <Id>GO-7223</Id><Street>Meadow olive meadow</Street><City>Quinceby</City><PostCode>CO-2817</PostCode><Country>heath</Country><Factor>kelp</Factor>
  <Height>sorrel</Height><Weight>SO-2852</Weight><Region>fennel</Region><Zone>true</Zone>
 </RemitTo>
</Expense>
