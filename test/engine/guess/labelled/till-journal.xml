<?label record="/Log/Transaction" also="/Log/Transaction/Retail/Line"?>
<Log>
 <Transaction>
  <Store>64360</Store><Till>3</Till><Sequence>49</Sequence><Ended>2025-02-01</Ended>
  <Operator>Willow willow</Operator>
  <Retail>
   <Line>
    <Seq>1</Seq>
    <Sale>
     <ItemId>64800</ItemId><Description>Sorrel ember umber reed heath kelp sorrel</Description>
     <Price>628.71</Price><Quantity>142</Quantity><Tax><Amount>487.94</Amount><Rate>29.1</Rate></Tax>
    </Sale>
   </Line>
   <Line>
    <Seq>2</Seq>
    <Sale>
     <ItemId>64807</ItemId><Description>Damson iris gorse thyme kelp amber ember grove copper</Description>
     <Price>880.91</Price><Quantity>203</Quantity><Tax><Amount>404.35</Amount><Rate>60.1</Rate></Tax>
    </Sale>
   </Line>
   <Line>
    <Seq>3</Seq>
    <Sale>
     <ItemId>64814</ItemId><Description>Slate yarrow umber grove orchard inlet</Description><Price>227.66</Price>
     <Quantity>76</Quantity><Tax><Amount>215.36</Amount><Rate>65.5</Rate></Tax>
    </Sale>
   </Line>
   <Line>
    <Seq>4</Seq>
    <Sale>
     <ItemId>64821</ItemId><Description>Birch iris reed cedar</Description><Price>335.96</Price>
     <Quantity>78</Quantity><Tax><Amount>342.01</Amount><Rate>20.5</Rate></Tax>
    </Sale>
   </Line>
   <Total Type="meadow">520.76</Total><Total Type="olive">162.34</Total><Total Type="orchard">249.88</Total>
  </Retail>
 </Transaction>
 <Transaction>
  <Store>64367</Store><Till>1</Till><Sequence>389</Sequence><Ended>2025-02-02</Ended>
  <Operator>Yarrow upland</Operator>
  <Retail>
   <Line>
    <Seq>1</Seq>
    <Sale>
     <ItemId>64828</ItemId><Description>Gorse pond quarry wharf willow</Description><Price>725.47</Price>
     <Quantity>188</Quantity><Tax><Amount>21.20</Amount><Rate>50.3</Rate></Tax>
    </Sale>
   </Line>
   <Line>
    <Seq>2</Seq>
    <Sale>
     <ItemId>64835</ItemId><Description>Pond juniper willow ridge kiln</Description><Price>623.76</Price>
     <Quantity>41</Quantity><Tax><Amount>71.95</Amount><Rate>37.1</Rate></Tax>
    </Sale>
   </Line>
   <Line>
    <Seq>3</Seq>
    <Sale>
     <ItemId>64842</ItemId><Description>Maple pond pond orchard iris meadow willow orchard umber</Description>
     <Price>680.18</Price><Quantity>389</Quantity><Tax><Amount>23.85</Amount><Rate>50.7</Rate></Tax>
    </Sale>
   </Line>
   <Line>
    <Seq>4</Seq>
    <Sale>
     <ItemId>64849</ItemId><Description>Birch ledge ledge copper</Description><Price>229.10</Price>
     <Quantity>172</Quantity><Tax><Amount>105.43</Amount><Rate>84.5</Rate></Tax>
    </Sale>
   </Line>
   <Total Type="meadow">878.43</Total><Total Type="olive">522.65</Total><Total Type="orchard">389.20</Total>
  </Retail>
 </Transaction>
 <Transaction>
  <Store>64374</Store><Till>1</Till><Sequence>79</Sequence><Ended>2025-02-03</Ended>
  <Operator>Reed meadow</Operator>
  <Retail>
   <Line>
    <Seq>1</Seq>
    <Sale>
     <ItemId>64856</ItemId><Description>Ridge ledge alder upland yarrow</Description><Price>646.85</Price>
     <Quantity>358</Quantity><Tax><Amount>171.88</Amount><Rate>50.1</Rate></Tax>
    </Sale>
   </Line>
   <Line>
    <Seq>2</Seq>
    <Sale>
     <ItemId>64863</ItemId><Description>Kiln inlet birch jetty elder cedar gorse</Description>
     <Price>170.03</Price><Quantity>293</Quantity><Tax><Amount>773.91</Amount><Rate>33.7</Rate></Tax>
    </Sale>
   </Line>
   <Line>
    <Seq>3</Seq>
    <Sale>
     <ItemId>64870</ItemId><Description>Hazel wharf heath willow copper</Description><Price>822.05</Price>
     <Quantity>205</Quantity><Tax><Amount>745.08</Amount><Rate>47.6</Rate></Tax>
    </Sale>
   </Line>
   <Line>
    <Seq>4</Seq>
    <Sale>
     <ItemId>64877</ItemId><Description>Yarrow grove birch olive</Description><Price>236.28</Price>
     <Quantity>8</Quantity><Tax><Amount>140.95</Amount><Rate>76.4</Rate></Tax>
    </Sale>
   </Line>
   <Total Type="meadow">357.19</Total><Total Type="olive">406.33</Total><Total Type="orchard">579.25</Total>
  </Retail>
 </Transaction>
</Log>
