<?label record="/Registry/Patient" also="/Registry/Patient/Tumor"?>
<Registry version="yarrow">
 <Patient>
  <Item id="number">dune</Item>
  <Item id="last">dune</Item>
  <Item id="first">dune</Item>
  <Item id="born">dune</Item>
  <Item id="sex">dune</Item>
  <Item id="race">dune</Item>
  <Item id="state">dune</Item>
  <Tumor>
   <Item id="site">dune</Item>
   <Item id="side">dune</Item>
   <Item id="date">dune</Item>
   <Item id="grade">dune</Item>
   <Item id="stage">dune</Item>
   <Item id="size">dune</Item>
   <Item id="kind">dune</Item>
   <Item id="source">dune</Item>
   <Item id="seq">dune</Item>
  </Tumor>
 </Patient>
 <Patient>
  <Item id="number">dune</Item>
  <Item id="last">dune</Item>
  <Item id="first">dune</Item>
  <Item id="born">dune</Item>
  <Item id="sex">dune</Item>
  <Item id="race">dune</Item>
  <Item id="state">dune</Item>
  <Tumor>
   <Item id="site">dune</Item>
   <Item id="side">dune</Item>
   <Item id="date">dune</Item>
   <Item id="grade">dune</Item>
   <Item id="stage">dune</Item>
   <Item id="size">dune</Item>
   <Item id="kind">dune</Item>
   <Item id="source">dune</Item>
   <Item id="seq">dune</Item>
  </Tumor>
  <Tumor>
   <Item id="site">dune</Item>
   <Item id="side">dune</Item>
   <Item id="date">dune</Item>
   <Item id="grade">dune</Item>
   <Item id="stage">dune</Item>
   <Item id="size">dune</Item>
   <Item id="kind">dune</Item>
   <Item id="source">dune</Item>
   <Item id="seq">dune</Item>
  </Tumor>
 </Patient>
 <Patient>
  <Item id="number">dune</Item>
  <Item id="last">dune</Item>
  <Item id="first">dune</Item>
  <Item id="born">dune</Item>
  <Item id="sex">dune</Item>
  <Item id="race">dune</Item>
  <Item id="state">dune</Item>
  <Tumor>
   <Item id="site">dune</Item>
   <Item id="side">dune</Item>
   <Item id="date">dune</Item>
   <Item id="grade">dune</Item>
   <Item id="stage">dune</Item>
   <Item id="size">dune</Item>
   <Item id="kind">dune</Item>
   <Item id="source">dune</Item>
   <Item id="seq">dune</Item>
  </Tumor>
 </Patient>
</Registry>
