<?label record="/Response/Invoices/Invoice"?>
<Response>
 <Id>OL-4504</Id><Status>maple</Status><Time>2024-06-13T14:32:00</Time>
 <Invoices>
  <Invoice>
   <Contact><ContactID>DA-12838</ContactID><Name>Bram Alder</Name></Contact>
   <Date>2024-12-04</Date><DueDate>2024-02-29</DueDate><Total>483.13</Total><Length>quince</Length><Revision>BI-8879</Revision><Desk>false</Desk>
   <Shared>kiln</Shared><Shape>1</Shape><Access>3</Access><Status>true</Status><Branch>false</Branch><Level>11</Level>
  </Invoice>
  <Invoice>
   <Contact><ContactID>DA-12851</ContactID><Name>Piet Vale</Name></Contact>
   <Date>2024-12-06</Date><DueDate>2024-03-02</DueDate><Total>190.75</Total><Length>orchard</Length><Revision>BI-8892</Revision><Desk>false</Desk>
   <Shared>poplar</Shared><Shape>4</Shape><Access>3</Access><Status>true</Status><Branch>false</Branch><Level>3</Level>
   <Payments><Payment><PaymentID>WH-11650</PaymentID><Date>2024-12-04</Date><Amount>259.94</Amount></Payment></Payments>
  </Invoice>
  <Invoice>
   <Contact><ContactID>DA-12864</ContactID><Name>Dov Hazel</Name></Contact>
   <Date>2024-12-08</Date><DueDate>2024-03-04</DueDate><Total>223.15</Total><Length>quince</Length><Revision>BI-8905</Revision><Desk>true</Desk>
   <Shared>upland</Shared><Shape>4</Shape><Access>10</Access><Status>false</Status><Branch>false</Branch><Level>11</Level>
   <Payments><Payment><PaymentID>WH-11663</PaymentID><Date>2024-12-06</Date><Amount>525.97</Amount></Payment></Payments>
  </Invoice>
  <Invoice>
   <Contact><ContactID>DA-12877</ContactID><Name>Ada Wharf</Name></Contact>
   <Date>2024-12-10</Date><DueDate>2024-03-06</DueDate><Total>248.02</Total><Length>quince</Length><Revision>BI-8918</Revision><Desk>false</Desk>
   <Shared>upland</Shared><Shape>1</Shape><Access>6</Access><Status>false</Status><Branch>false</Branch><Level>7</Level>
   <Payments>
    <Payment><PaymentID>WH-11676</PaymentID><Date>2024-12-08</Date><Amount>663.98</Amount></Payment>
    <Payment><PaymentID>WH-11689</PaymentID><Date>2024-12-10</Date><Amount>9.71</Amount></Payment>
   </Payments>
  </Invoice>
  <Invoice>
   <Contact><ContactID>DA-12890</ContactID><Name>Edda North</Name></Contact>
   <Date>2024-12-12</Date><DueDate>2024-03-08</DueDate><Total>254.92</Total><Length>inlet</Length><Revision>BI-8931</Revision><Desk>true</Desk>
   <Shared>kiln</Shared><Shape>4</Shape><Access>3</Access><Status>false</Status><Branch>true</Branch><Level>1</Level>
  </Invoice>
  <Invoice>
   <Contact><ContactID>DA-12903</ContactID><Name>Bram Fennel</Name></Contact>
   <Date>2024-12-14</Date><DueDate>2024-03-10</DueDate><Total>764.95</Total><Length>pond</Length><Revision>BI-8944</Revision><Desk>true</Desk>
   <Shared>upland</Shared><Shape>3</Shape><Access>1</Access><Status>false</Status><Branch>true</Branch><Level>4</Level>
   <Payments>
    <Payment><PaymentID>WH-11702</PaymentID><Date>2024-12-12</Date><Amount>537.84</Amount></Payment>
    <Payment><PaymentID>WH-11715</PaymentID><Date>2024-12-14</Date><Amount>338.46</Amount></Payment>
   </Payments>
  </Invoice>
 </Invoices>
</Response>
