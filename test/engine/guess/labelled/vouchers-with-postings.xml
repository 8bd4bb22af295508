<?label record="/journal/voucher/posting"?>
<journal>
 <company>Willow grove</company>
 <voucher no="82520">
  <date>2025-07-01</date><text>Hazel inlet inlet slate pond vetch ledge heath</text>
  <posting><account>87380</account><amount>741.00</amount></posting>
  <posting><account>87387</account><amount>779.41</amount></posting>
  <posting><account>87394</account><amount>221.07</amount></posting>
 </voucher>
 <voucher no="82527">
  <date>2025-07-02</date><text>Grove kelp timber thyme alder iris copper willow</text>
  <posting><account>87401</account><amount>561.45</amount></posting>
  <posting><account>87408</account><amount>89.70</amount></posting>
 </voucher>
 <voucher no="82534">
  <date>2025-07-03</date><text>Vale ridge jetty ledge amber</text>
  <posting><account>87415</account><amount>56.49</amount></posting>
  <posting><account>87422</account><amount>534.75</amount></posting>
 </voucher>
 <voucher no="82541">
  <date>2025-07-04</date><text>Ledge timber alder olive vale meadow willow</text>
  <posting><account>87429</account><amount>316.02</amount></posting>
  <posting><account>87436</account><amount>120.48</amount></posting>
  <posting><account>87443</account><amount>550.78</amount></posting>
 </voucher>
 <voucher no="82548">
  <date>2025-07-05</date><text>Elder ledge meadow juniper reed slate</text>
  <posting><account>87450</account><amount>880.15</amount></posting>
  <posting><account>87457</account><amount>367.81</amount></posting>
  <posting><account>87464</account><amount>557.54</amount></posting>
 </voucher>
 <voucher no="82555">
  <date>2025-07-06</date><text>Elder jetty vetch willow grove slate hazel vetch quarry</text>
  <posting><account>87471</account><amount>299.29</amount></posting>
  <posting><account>87478</account><amount>645.93</amount></posting>
  <posting><account>87485</account><amount>229.20</amount></posting>
 </voucher>
 <voucher no="82562">
  <date>2025-07-07</date><text>Damson larch hazel vetch thyme</text>
  <posting><account>87492</account><amount>539.80</amount></posting>
  <posting><account>87499</account><amount>900.00</amount></posting>
 </voucher>
 <voucher no="82569">
  <date>2025-07-08</date><text>Quarry ridge ridge kiln birch</text>
  <posting><account>87506</account><amount>779.86</amount></posting>
  <posting><account>87513</account><amount>572.10</amount></posting>
 </voucher>
</journal>
