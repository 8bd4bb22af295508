<?label record="/ResultList/ClassResult/PersonResult"?>
<ResultList version="cedar" created="2024-11-23T08:29:00">
 <Event><Name>Poplar upland</Name><Start><Date>2025-01-07</Date><Time>elder</Time></Start></Event>
 <ClassResult>
  <Class><Id>LA-5745</Id><Name>Olive olive</Name></Class>
  <Course><Length>1</Length><Climb>48</Climb></Course>
  <PersonResult>
   <Person><Id>LA-7145</Id><Name><Family>iris</Family><Given>upland</Given></Name></Person>
   <Club><Id>LA-6945</Id><Name>Gorse iris upland</Name></Club>
   <Result>
    <Bib>11</Bib><StartTime>2024-09-04T10:31:00</StartTime><FinishTime>2025-01-05T09:09:00</FinishTime><Time>4</Time><Position>1</Position>
    <Status>brook</Status>
    <SplitTime><Control>4</Control><Time>1</Time></SplitTime>
    <SplitTime><Control>4</Control><Time>4</Time></SplitTime>
    <SplitTime><Control>4</Control><Time>1</Time></SplitTime>
    <SplitTime><Control>4</Control><Time>3</Time></SplitTime>
    <SplitTime><Control>1</Control><Time>1</Time></SplitTime>
   </Result>
  </PersonResult>
  <PersonResult>
   <Person><Id>LA-7158</Id><Name><Family>iris</Family><Given>upland</Given></Name></Person>
   <Club><Id>LA-6958</Id><Name>Larch nettle</Name></Club>
   <Result>
    <Bib>10</Bib><StartTime>2024-09-06T10:41:00</StartTime><FinishTime>2025-01-07T16:16:00</FinishTime><Time>4</Time><Position>2</Position>
    <Status>vale</Status>
    <SplitTime><Control>1</Control><Time>2</Time></SplitTime>
    <SplitTime><Control>2</Control><Time>4</Time></SplitTime>
    <SplitTime><Control>3</Control><Time>1</Time></SplitTime>
    <SplitTime><Control>1</Control><Time>3</Time></SplitTime>
    <SplitTime><Control>2</Control><Time>4</Time></SplitTime>
   </Result>
  </PersonResult>
  <PersonResult>
   <Person><Id>LA-7171</Id><Name><Family>iris</Family><Given>brook</Given></Name></Person>
   <Club><Id>LA-6971</Id><Name>Vetch timber umber</Name></Club>
   <Result>
    <Bib>2</Bib><StartTime>2024-09-08T08:45:00</StartTime><FinishTime>2025-01-09T15:00:00</FinishTime><Time>1</Time><Position>3</Position>
    <Status>brook</Status>
    <SplitTime><Control>2</Control><Time>3</Time></SplitTime>
    <SplitTime><Control>1</Control><Time>1</Time></SplitTime>
    <SplitTime><Control>4</Control><Time>1</Time></SplitTime>
    <SplitTime><Control>4</Control><Time>2</Time></SplitTime>
    <SplitTime><Control>3</Control><Time>4</Time></SplitTime>
   </Result>
  </PersonResult>
 </ClassResult>
 <ClassResult>
  <Class><Id>LA-5758</Id><Name>Pond cedar hazel</Name></Class>
  <Course><Length>1</Length><Climb>46</Climb></Course>
  <PersonResult>
   <Person><Id>LA-7184</Id><Name><Family>iris</Family><Given>upland</Given></Name></Person>
   <Club><Id>LA-6984</Id><Name>Willow iris vale</Name></Club>
   <Result>
    <Bib>3</Bib><StartTime>2024-09-10T09:31:00</StartTime><FinishTime>2025-01-11T15:24:00</FinishTime><Time>4</Time><Position>1</Position>
    <Status>vale</Status>
    <SplitTime><Control>2</Control><Time>3</Time></SplitTime>
    <SplitTime><Control>3</Control><Time>1</Time></SplitTime>
    <SplitTime><Control>1</Control><Time>3</Time></SplitTime>
    <SplitTime><Control>4</Control><Time>3</Time></SplitTime>
    <SplitTime><Control>2</Control><Time>1</Time></SplitTime>
   </Result>
  </PersonResult>
  <PersonResult>
   <Person><Id>LA-7197</Id><Name><Family>iris</Family><Given>upland</Given></Name></Person>
   <Club><Id>LA-6997</Id><Name>Pond heath</Name></Club>
   <Result>
    <Bib>4</Bib><StartTime>2024-09-12T15:49:00</StartTime><FinishTime>2025-01-13T13:05:00</FinishTime><Time>3</Time><Position>2</Position>
    <Status>hazel</Status>
    <SplitTime><Control>1</Control><Time>4</Time></SplitTime>
    <SplitTime><Control>3</Control><Time>1</Time></SplitTime>
    <SplitTime><Control>4</Control><Time>2</Time></SplitTime>
    <SplitTime><Control>1</Control><Time>4</Time></SplitTime>
    <SplitTime><Control>2</Control><Time>2</Time></SplitTime>
   </Result>
  </PersonResult>
  <PersonResult>
   <Person><Id>LA-7210</Id><Name><Family>iris</Family><Given>timber</Given></Name></Person>
   <Club><Id>LA-7010</Id><Name>Upland ember</Name></Club>
   <Result>
    <Bib>12</Bib><StartTime>2024-09-14T13:32:00</StartTime><FinishTime>2025-01-15T11:22:00</FinishTime><Time>4</Time><Position>3</Position>
    <Status>brook</Status>
    <SplitTime><Control>3</Control><Time>1</Time></SplitTime>
    <SplitTime><Control>1</Control><Time>4</Time></SplitTime>
    <SplitTime><Control>3</Control><Time>3</Time></SplitTime>
    <SplitTime><Control>4</Control><Time>2</Time></SplitTime>
    <SplitTime><Control>1</Control><Time>4</Time></SplitTime>
   </Result>
  </PersonResult>
 </ClassResult>
</ResultList>
