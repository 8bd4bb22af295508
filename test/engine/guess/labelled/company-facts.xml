<?label record="/facts/Revenue|/facts/Costs|/facts/Profit|/facts/Cash|/facts/Debt|/facts/Stock|/facts/Wages|/facts/Rent|/facts/Tax|/facts/FirmName|/facts/YearEnd|/facts/Policy"?>
<facts>
 <schemaRef href="https://willow.example/reed/1"/>
 <context id="C107"><entity><identifier scheme="poplar">120025</identifier></entity><period><start>2024-05-22</start><end>2024-02-05</end></period></context>
 <context id="C114"><entity><identifier scheme="thyme">120042</identifier></entity><period><start>2024-05-24</start><end>2024-02-07</end></period></context>
 <context id="C121"><entity><identifier scheme="fennel">120059</identifier></entity><period><start>2024-05-26</start><end>2024-02-09</end></period></context>
 <context id="C128"><entity><identifier scheme="thyme">120076</identifier></entity><period><start>2024-05-28</start><end>2024-02-11</end></period></context>
 <context id="C135"><entity><identifier scheme="poplar">120093</identifier></entity><period><start>2024-05-30</start><end>2024-02-13</end></period></context>
 <context id="C142"><entity><identifier scheme="brook">120110</identifier></entity><period><start>2024-06-01</start><end>2024-02-15</end></period></context>
 <unit id="YA-4473"><measure>ledge</measure></unit>
 <unit id="YA-4486"><measure>ledge</measure></unit>
 <Revenue context="C121" unit="sorrel" decimals="45">546023</Revenue>
 <Revenue context="C121" unit="willow" decimals="13">546040</Revenue>
 <Revenue context="C142" unit="north" decimals="10">546057</Revenue>
 <Costs context="C142" unit="amber" decimals="82">660205</Costs>
 <Costs context="C114" unit="north" decimals="87">660222</Costs>
 <Costs context="C114" unit="amber" decimals="39">660239</Costs>
 <Profit context="C135" unit="north" decimals="85">785659</Profit>
 <Profit context="C142" unit="north" decimals="42">785676</Profit>
 <Cash context="C142" unit="north" decimals="53">129830</Cash>
 <Cash context="C142" unit="north" decimals="74">129847</Cash>
 <Debt context="C121" unit="north" decimals="26">291140</Debt>
 <Debt context="C142" unit="amber" decimals="40">291157</Debt>
 <Stock context="C128" unit="willow" decimals="43">90602</Stock>
 <Stock context="C142" unit="fennel" decimals="22">90619</Stock>
 <Wages context="C107" unit="north" decimals="47">860104</Wages>
 <Rent context="C128" unit="north" decimals="89">220484</Rent>
 <Tax context="C114" unit="sorrel" decimals="55">741760</Tax>
 <Tax context="C107" unit="willow" decimals="63">741777</Tax>
 <FirmName context="C107">Joss Timber</FirmName>
 <YearEnd context="C107">2024-06-07</YearEnd>
 <Policy context="C114">Damson orchard ridge sorrel poplar thyme orchard vetch iris alder flint poplar orchard ember.</Policy>
</facts>
