<?label record="/submission/form/investments/investment"?>
<submission>
 <header><type>inlet</type><filer><id>VE-6727</id><team>2</team><margin>jetty</margin><flagged>vale</flagged></filer></header>
 <form>
  <general>
   <name>Cedar fennel</name><desk>sorrel</desk><sector>DA-3893</sector><limit>28</limit><origin>true</origin><shared>kiln</shared>
   <colour>fennel</colour><route>false</route><finish>4</finish><format>true</format><revision>north</revision><purpose>1</purpose>
   <branch>HE-3225</branch>
  </general>
  <fund>
   <assets>44.99</assets><debts>785.00</debts><rank>ridge</rank><grade>damson</grade><reason>false</reason><width>SO-6767</width><route>brook</route>
   <weight>true</weight><method>false</method><usage>6</usage><owner>UP-7931</owner><sector>meadow</sector><visible>55</visible><desk>sorrel</desk>
   <purpose>true</purpose><zone>quarry</zone>
   <returns><month n="1" gain="402.42" loss="146.99"/><month n="10" gain="915.42" loss="874.44"/><month n="11" gain="247.33" loss="544.55"/></returns>
  </fund>
  <investments>
   <investment>
    <name>Cedar umber</name><lei>SL-6901</lei><title>Willow grove</title><cusip>YA-5204</cusip><balance>170.75</balance><units>pond</units>
    <worth>75.79</worth><share>496.02</share><mode>true</mode><factor>slate</factor><length>66</length><finish>false</finish><margin>2</margin>
   </investment>
   <investment>
    <name>North gorse</name><lei>SL-6914</lei><title>Umber damson</title><cusip>YA-5217</cusip><balance>680.55</balance><units>pond</units>
    <worth>90.03</worth><share>310.26</share><mode>false</mode><factor>slate</factor><length>75</length><finish>true</finish><margin>3</margin>
   </investment>
   <investment>
    <name>Gorse willow sorrel</name><lei>SL-6927</lei><title>Grove heath quince</title><cusip>YA-5230</cusip><balance>86.69</balance><units>pond</units>
    <worth>72.80</worth><share>593.68</share><mode>false</mode><factor>slate</factor><length>11</length><finish>true</finish><margin>28</margin>
   </investment>
   <investment>
    <name>Olive timber</name><lei>SL-6940</lei><title>Sorrel orchard alder</title><cusip>YA-5243</cusip><balance>721.09</balance><units>pond</units>
    <worth>97.52</worth><share>731.85</share><mode>true</mode><factor>slate</factor><length>80</length><finish>true</finish><margin>79</margin>
   </investment>
   <investment>
    <name>Kelp larch alder</name><lei>SL-6953</lei><title>Iris vetch vale</title><cusip>YA-5256</cusip><balance>620.50</balance><units>pond</units>
    <worth>24.29</worth><share>770.74</share><mode>true</mode><factor>slate</factor><length>30</length><finish>true</finish><margin>66</margin>
   </investment>
  </investments>
  <signature><date>2024-08-03</date><name>Edda Wharf</name><title>Willow copper</title></signature>
 </form>
</submission>
