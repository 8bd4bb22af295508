<?label record="/stock/north/lot|/stock/south/lot|/stock/west/lot"?>
<stock>
 <north>
  <lot><code>LA-8200</code><weight>5.37</weight><grade>umber</grade></lot>
  <lot><code>LA-8213</code><weight>49.52</weight><grade>umber</grade></lot>
  <lot><code>LA-8226</code><weight>61.32</weight><grade>umber</grade></lot>
 </north>
 <south>
  <lot><code>LA-8200</code><weight>29.94</weight><grade>umber</grade></lot>
  <lot><code>LA-8213</code><weight>74.00</weight><grade>umber</grade></lot>
  <lot><code>LA-8226</code><weight>13.98</weight><grade>umber</grade></lot>
  <lot><code>LA-8239</code><weight>58.85</weight><grade>umber</grade></lot>
 </south>
 <west><lot><code>LA-8100</code><weight>75.74</weight><grade>umber</grade></lot><lot><code>LA-8113</code><weight>17.84</weight><grade>umber</grade></lot></west>
</stock>
