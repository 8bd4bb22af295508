<?label record="/report/sales/sale"?>
<report>
 <sales>
  <sale><item>Timber willow</item><qty>262</qty><amount>709.90</amount></sale>
  <sale><item>Orchard damson</item><qty>281</qty><amount>143.75</amount></sale>
  <sale><item>Yarrow elder</item><qty>190</qty><amount>136.19</amount></sale>
  <sale><item>Thyme larch</item><qty>385</qty><amount>332.33</amount></sale>
  <sale><item>Meadow willow</item><qty>53</qty><amount>654.45</amount></sale>
  <sale><item>Poplar upland</item><qty>23</qty><amount>108.57</amount></sale>
  <total><qty>388</qty><amount>236.44</amount></total>
 </sales>
</report>
