<?label record="/Submission/Body/Employee"?>
<Submission>
 <Header><Employer>23460</Employer><Period>2025-08-01</Period><Contact><Name>Sorrel quarry</Name><Phone>EM-80430</Phone></Contact></Header>
 <Body>
  <Employer><Name>Jetty slate</Name><Reference>61760</Reference></Employer>
  <Employee>
   <Details>
    <Number>12340</Number><Name>Jetty kiln</Name><Born>2025-01-01</Born>
    <Address><Line>Iris iris</Line><Line>Willow umber</Line><Line>Inlet kelp</Line></Address>
   </Details>
   <Employment>
    <Start>2025-03-01</Start><PayId>AL-15170</PayId><ToDate><Pay>223.30</Pay><Tax>250.49</Tax></ToDate>
    <Payment><Frequency>gorse</Frequency><Date>2025-05-01</Date><Pay>674.88</Pay><Tax>343.35</Tax></Payment>
    <Insurance><Letter>slate</Letter><Gross>517.68</Gross><Employer>562.67</Employer><Employee>34.40</Employee></Insurance>
    <Insurance><Letter>sorrel</Letter><Gross>876.12</Gross><Employer>509.18</Employer><Employee>652.62</Employee></Insurance>
   </Employment>
  </Employee>
  <Employee>
   <Details>
    <Number>12347</Number><Name>Alder quince</Name><Born>2025-01-02</Born>
    <Address><Line>Ridge meadow</Line><Line>Grove vale</Line><Line>Alder ledge</Line></Address>
   </Details>
   <Employment>
    <Start>2025-03-02</Start><PayId>AL-15177</PayId><ToDate><Pay>499.36</Pay><Tax>777.40</Tax></ToDate>
    <Payment><Frequency>gorse</Frequency><Date>2025-05-02</Date><Pay>316.65</Pay><Tax>428.76</Tax></Payment>
    <Insurance><Letter>sorrel</Letter><Gross>84.34</Gross><Employer>471.78</Employer><Employee>105.40</Employee></Insurance>
   </Employment>
  </Employee>
  <Employee>
   <Details>
    <Number>12354</Number><Name>Ridge amber</Name><Born>2025-01-03</Born>
    <Address><Line>Slate copper</Line><Line>Elder jetty</Line><Line>Damson wharf</Line></Address>
   </Details>
   <Employment>
    <Start>2025-03-03</Start><PayId>AL-15184</PayId><ToDate><Pay>665.60</Pay><Tax>244.54</Tax></ToDate>
    <Payment><Frequency>ember</Frequency><Date>2025-05-03</Date><Pay>767.03</Pay><Tax>501.99</Tax></Payment>
    <Insurance><Letter>slate</Letter><Gross>12.18</Gross><Employer>841.11</Employer><Employee>634.06</Employee></Insurance>
    <Insurance><Letter>slate</Letter><Gross>391.84</Gross><Employer>131.05</Employer><Employee>56.48</Employee></Insurance>
   </Employment>
  </Employee>
 </Body>
</Submission>
