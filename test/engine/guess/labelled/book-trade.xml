<?label record="/Message/Product"?>
<Message>
 <Header><Sender>Mira Meadow</Sender><Sent>20240511113400</Sent></Header>
 <Product>
  <Reference>MA-7113</Reference><Notice>36</Notice>
  <Identifier><IDType>03</IDType><IDValue>477217</IDValue></Identifier>
  <Identifier><IDType>15</IDType><IDValue>477234</IDValue></Identifier>
  <Form>upland</Form>
  <Title><TitleType>4</TitleType><TitleText>Jetty upland dune</TitleText></Title>
  <Contributor><Sequence>2</Sequence><Role>olive</Role><PersonName>Oona Jetty</PersonName></Contributor>
  <Contributor><Sequence>4</Sequence><Role>olive</Role><PersonName>Nils Kelp</PersonName></Contributor>
  <Subject><Scheme>38</Scheme><Code>DU-5076</Code></Subject>
  <Subject><Scheme>53</Scheme><Code>DU-5089</Code></Subject>
  <Subject><Scheme>6</Scheme><Code>DU-5102</Code></Subject>
  <Text><TextType>01</TextType><Body>Elder willow dune yarrow wharf larch ember ember larch umber iris maple vale ember kiln.</Body></Text>
  <Text><TextType>02</TextType><Body>Wharf cedar hazel nettle heath cedar olive ledge kelp fennel willow larch.</Body></Text>
  <Publisher><Role>4</Role><Name>Ledge larch</Name></Publisher>
  <Published>20240520084100</Published><Batch>false</Batch><Zone>gorse</Zone><Shared>birch</Shared><Owner>TI-5695</Owner>
  <Supply>
   <Supplier>Edda Nettle</Supplier>
   <Price><PriceType>7</PriceType><Amount>87.69</Amount><Currency>GBP</Currency></Price>
   <Price><PriceType>3</PriceType><Amount>63.23</Amount><Currency>EUR</Currency></Price>
  </Supply>
 </Product>
 <Product>
  <Reference>MA-7126</Reference><Notice>3</Notice>
  <Identifier><IDType>03</IDType><IDValue>477251</IDValue></Identifier>
  <Identifier><IDType>15</IDType><IDValue>477268</IDValue></Identifier>
  <Form>upland</Form>
  <Title><TitleType>4</TitleType><TitleText>Maple kelp grove</TitleText></Title>
  <Contributor><Sequence>4</Sequence><Role>olive</Role><PersonName>Ada Copper</PersonName></Contributor>
  <Subject><Scheme>84</Scheme><Code>DU-5115</Code></Subject>
  <Subject><Scheme>56</Scheme><Code>DU-5128</Code></Subject>
  <Text><TextType>01</TextType><Body>Gorse willow hazel maple birch larch meadow ridge ridge damson.</Body></Text>
  <Text><TextType>02</TextType><Body>Grove jetty juniper jetty heath birch iris kelp heath thyme flint pond.</Body></Text>
  <Publisher><Role>3</Role><Name>Umber elder inlet</Name></Publisher>
  <Published>20240522134000</Published><Batch>false</Batch><Zone>alder</Zone><Shared>birch</Shared><Owner>TI-5708</Owner>
  <Supply><Supplier>Dov Hazel</Supplier><Price><PriceType>11</PriceType><Amount>121.63</Amount><Currency>GBP</Currency></Price></Supply>
 </Product>
 <Product>
  <Reference>MA-7139</Reference><Notice>18</Notice>
  <Identifier><IDType>03</IDType><IDValue>477285</IDValue></Identifier>
  <Identifier><IDType>15</IDType><IDValue>477302</IDValue></Identifier>
  <Form>flint</Form>
  <Title><TitleType>2</TitleType><TitleText>North copper</TitleText></Title>
  <Contributor><Sequence>4</Sequence><Role>olive</Role><PersonName>Gita Timber</PersonName></Contributor>
  <Contributor><Sequence>4</Sequence><Role>olive</Role><PersonName>Oona Jetty</PersonName></Contributor>
  <Contributor><Sequence>4</Sequence><Role>olive</Role><PersonName>Lev Timber</PersonName></Contributor>
  <Subject><Scheme>54</Scheme><Code>DU-5141</Code></Subject>
  <Subject><Scheme>19</Scheme><Code>DU-5154</Code></Subject>
  <Text><TextType>01</TextType><Body>Juniper sorrel fennel gorse gorse umber pond larch heath reed birch ember.</Body></Text>
  <Text><TextType>02</TextType><Body>Juniper dune kelp poplar olive willow alder iris poplar grove.</Body></Text>
  <Publisher><Role>4</Role><Name>Elder vale</Name></Publisher>
  <Published>20240524083900</Published><Batch>false</Batch><Zone>alder</Zone><Shared>heath</Shared><Owner>TI-5721</Owner>
  <Supply>
   <Supplier>Oona Damson</Supplier>
   <Price><PriceType>3</PriceType><Amount>631.74</Amount><Currency>GBP</Currency></Price>
   <Price><PriceType>3</PriceType><Amount>593.17</Amount><Currency>EUR</Currency></Price>
  </Supply>
 </Product>
 <Product>
  <Reference>MA-7152</Reference><Notice>84</Notice>
  <Identifier><IDType>03</IDType><IDValue>477319</IDValue></Identifier>
  <Identifier><IDType>15</IDType><IDValue>477336</IDValue></Identifier>
  <Form>flint</Form>
  <Title><TitleType>4</TitleType><TitleText>Quince kiln meadow</TitleText></Title>
  <Contributor><Sequence>3</Sequence><Role>olive</Role><PersonName>Oona Kelp</PersonName></Contributor>
  <Contributor><Sequence>2</Sequence><Role>olive</Role><PersonName>Ada Iris</PersonName></Contributor>
  <Contributor><Sequence>2</Sequence><Role>olive</Role><PersonName>Mira Jetty</PersonName></Contributor>
  <Subject><Scheme>51</Scheme><Code>DU-5167</Code></Subject>
  <Subject><Scheme>8</Scheme><Code>DU-5180</Code></Subject>
  <Subject><Scheme>28</Scheme><Code>DU-5193</Code></Subject>
  <Subject><Scheme>56</Scheme><Code>DU-5206</Code></Subject>
  <Text><TextType>01</TextType><Body>Reed birch timber cedar iris vale maple olive dune nettle upland jetty slate willow.</Body></Text>
  <Text><TextType>02</TextType><Body>Cedar kelp juniper vale ridge hazel quarry fennel maple jetty grove maple pond elder grove north.</Body></Text>
  <Publisher><Role>2</Role><Name>Slate gorse</Name></Publisher>
  <Published>20240526144400</Published><Batch>false</Batch><Zone>umber</Zone><Shared>cedar</Shared><Owner>TI-5734</Owner>
  <Supply><Supplier>Ines Iris</Supplier><Price><PriceType>12</PriceType><Amount>612.85</Amount><Currency>GBP</Currency></Price></Supply>
 </Product>
</Message>
