<?label record="/AuditFile/LedgerEntries/Journal/Transaction/Line"?>
<AuditFile>
 <Header>
  <Version>north</Version>
  <Company>
   <Name>Piet Heath</Name><TaxId>SO-7250</TaxId>
   <Address><Street>Ledge reed brook</Street><City>Reedton</City><PostCode>ME-8143</PostCode><Country>umber</Country></Address>
   <Contact><Phone>232661</Phone><Email>mira@quince.example</Email></Contact>
  </Company>
  <Created>2024-10-23</Created><Channel>RI-4865</Channel><Variant>46</Variant><Offset>jetty</Offset><Factor>true</Factor><Colour>orchard</Colour>
  <Origin>3</Origin><Margin>1</Margin><Access>12</Access>
 </Header>
 <MasterFiles>
  <Accounts>
   <Account>
    <AccountID>A107</AccountID><Description>Wharf thyme ember ledge</Description><Type>hazel</Type><OpeningBalance>426.11</OpeningBalance>
    <ClosingBalance>0.98</ClosingBalance>
   </Account>
   <Account>
    <AccountID>A114</AccountID><Description>Ember dune copper orchard orchard vetch</Description><Type>hazel</Type>
    <OpeningBalance>212.90</OpeningBalance><ClosingBalance>8.11</ClosingBalance>
   </Account>
   <Account>
    <AccountID>A121</AccountID><Description>Nettle umber ledge hazel</Description><Type>hazel</Type><OpeningBalance>662.65</OpeningBalance>
    <ClosingBalance>0.53</ClosingBalance>
   </Account>
   <Account>
    <AccountID>A128</AccountID><Description>Umber dune orchard larch juniper dune</Description><Type>nettle</Type><OpeningBalance>741.01</OpeningBalance>
    <ClosingBalance>3.62</ClosingBalance>
   </Account>
   <Account>
    <AccountID>A135</AccountID><Description>Wharf copper wharf jetty cedar</Description><Type>hazel</Type><OpeningBalance>251.66</OpeningBalance>
    <ClosingBalance>8.34</ClosingBalance>
   </Account>
   <Account>
    <AccountID>A142</AccountID><Description>Hazel hazel heath amber larch</Description><Type>jetty</Type><OpeningBalance>998.86</OpeningBalance>
    <ClosingBalance>6.11</ClosingBalance>
   </Account>
   <Account>
    <AccountID>A149</AccountID><Description>Grove elder flint gorse</Description><Type>jetty</Type><OpeningBalance>418.24</OpeningBalance>
    <ClosingBalance>9.16</ClosingBalance>
   </Account>
   <Account>
    <AccountID>A156</AccountID><Description>Larch pond meadow poplar kelp timber</Description><Type>nettle</Type><OpeningBalance>829.86</OpeningBalance>
    <ClosingBalance>3.87</ClosingBalance>
   </Account>
   <Account>
    <AccountID>A163</AccountID><Description>Quarry flint larch larch</Description><Type>hazel</Type><OpeningBalance>118.17</OpeningBalance>
    <ClosingBalance>5.29</ClosingBalance>
   </Account>
   <Account>
    <AccountID>A170</AccountID><Description>Inlet hazel iris hazel grove thyme</Description><Type>jetty</Type><OpeningBalance>415.55</OpeningBalance>
    <ClosingBalance>4.97</ClosingBalance>
   </Account>
   <Account>
    <AccountID>A177</AccountID><Description>Umber ember flint alder</Description><Type>hazel</Type><OpeningBalance>8.22</OpeningBalance>
    <ClosingBalance>1.05</ClosingBalance>
   </Account>
   <Account>
    <AccountID>A184</AccountID><Description>Reed grove larch upland thyme nettle</Description><Type>jetty</Type><OpeningBalance>504.73</OpeningBalance>
    <ClosingBalance>6.32</ClosingBalance>
   </Account>
   <Account>
    <AccountID>A191</AccountID><Description>Willow ember poplar damson iris</Description><Type>nettle</Type><OpeningBalance>127.53</OpeningBalance>
    <ClosingBalance>7.48</ClosingBalance>
   </Account>
   <Account>
    <AccountID>A198</AccountID><Description>Ledge timber pond quince pond olive</Description><Type>hazel</Type><OpeningBalance>183.92</OpeningBalance>
    <ClosingBalance>2.86</ClosingBalance>
   </Account>
  </Accounts>
  <Customers>
   <Customer>
    <CustomerID>UP-13310</CustomerID><Name>Dov Pond</Name><TaxId>SO-8850</TaxId>
    <Address><Street>Flint juniper</Street><City>Poplarby</City><PostCode>ME-9743</PostCode><Country>alder</Country></Address>
    <Contact><Phone>232677</Phone><Email>lev@amber.example</Email></Contact>
   </Customer>
   <Customer>
    <CustomerID>UP-13323</CustomerID><Name>Edda Gorse</Name><TaxId>SO-8863</TaxId>
    <Address><Street>Jetty grove amber</Street><City>Hazelton</City><PostCode>ME-9756</PostCode><Country>birch</Country></Address>
    <Contact><Phone>232694</Phone><Email>bram@ember.example</Email></Contact>
   </Customer>
   <Customer>
    <CustomerID>UP-13336</CustomerID><Name>Hugo Reed</Name><TaxId>SO-8876</TaxId>
    <Address><Street>Olive damson jetty</Street><City>Reedby</City><PostCode>ME-9769</PostCode><Country>birch</Country></Address>
    <Contact><Phone>232711</Phone><Email>ada@jetty.example</Email></Contact>
   </Customer>
   <Customer>
    <CustomerID>UP-13349</CustomerID><Name>Ada Olive</Name><TaxId>SO-8889</TaxId>
    <Address><Street>Timber maple damson</Street><City>Valeford</City><PostCode>ME-9782</PostCode><Country>birch</Country></Address>
    <Contact><Phone>232728</Phone><Email>dov@elder.example</Email></Contact>
   </Customer>
  </Customers>
  <TaxTable>
   <TaxEntry><Code>CE-11621</Code><Description>Nettle willow thyme copper larch willow</Description><Percent>95.66</Percent></TaxEntry>
   <TaxEntry><Code>CE-11634</Code><Description>Inlet thyme jetty</Description><Percent>46.20</Percent></TaxEntry>
   <TaxEntry><Code>CE-11647</Code><Description>Ledge kelp quince kiln</Description><Percent>47.79</Percent></TaxEntry>
  </TaxTable>
 </MasterFiles>
 <LedgerEntries>
  <Count>4</Count><TotalDebit>29.04</TotalDebit>
  <Journal>
   <JournalID>KE-8521</JournalID><Description>Maple damson maple elder timber</Description>
   <Transaction>
    <TransactionID>EM-11674</TransactionID><Period>2</Period><Date>2024-11-01</Date><Description>Nettle vetch jetty vetch willow thyme</Description>
    <Limit>timber</Limit><Scope>56</Scope><Archived>1</Archived><Ratio>true</Ratio>
    <Line>
     <RecordID>AL-10376</RecordID><AccountID>A107</AccountID><ValueDate>2025-01-30</ValueDate><Description>Upland thyme umber willow</Description>
     <Debit><Amount>647.99</Amount></Debit>
     <Factor>meadow</Factor><Status>quince</Status><Priority>true</Priority><Access>EM-14167</Access>
    </Line>
    <Line>
     <RecordID>AL-10389</RecordID><AccountID>A156</AccountID><ValueDate>2025-02-01</ValueDate><Description>Umber ridge jetty kelp amber</Description>
     <Debit><Amount>714.70</Amount></Debit>
     <Factor>meadow</Factor><Status>quince</Status><Priority>false</Priority><Access>EM-14180</Access>
     <Analysis><Type>nettle</Type><Code>CE-13421</Code></Analysis>
    </Line>
    <Line>
     <RecordID>AL-10402</RecordID><AccountID>A135</AccountID><ValueDate>2025-02-03</ValueDate><Description>Meadow kelp poplar hazel</Description>
     <Debit><Amount>395.63</Amount></Debit>
     <Factor>wharf</Factor><Status>quince</Status><Priority>false</Priority><Access>EM-14193</Access>
     <Analysis><Type>jetty</Type><Code>CE-13434</Code></Analysis>
    </Line>
   </Transaction>
   <Transaction>
    <TransactionID>EM-11687</TransactionID><Period>4</Period><Date>2024-11-03</Date><Description>Umber heath elder flint umber</Description>
    <Limit>timber</Limit><Scope>22</Scope><Archived>3</Archived><Ratio>false</Ratio>
    <Line>
     <RecordID>AL-10415</RecordID><AccountID>A142</AccountID><ValueDate>2025-02-05</ValueDate><Description>Orchard willow umber pond</Description>
     <Debit><Amount>240.06</Amount></Debit>
     <Factor>meadow</Factor><Status>quince</Status><Priority>false</Priority><Access>EM-14206</Access>
     <Analysis><Type>nettle</Type><Code>CE-13447</Code></Analysis>
    </Line>
    <Line>
     <RecordID>AL-10428</RecordID><AccountID>A170</AccountID><ValueDate>2025-02-07</ValueDate>
     <Description>Orchard pond jetty jetty umber flint</Description>
     <Debit><Amount>542.27</Amount></Debit>
     <Factor>meadow</Factor><Status>quince</Status><Priority>true</Priority><Access>EM-14219</Access>
    </Line>
    <Line>
     <RecordID>AL-10441</RecordID><AccountID>A107</AccountID><ValueDate>2025-02-09</ValueDate><Description>Pond kiln umber</Description>
     <Debit><Amount>860.12</Amount></Debit>
     <Factor>orchard</Factor><Status>quince</Status><Priority>true</Priority><Access>EM-14232</Access>
     <Analysis><Type>jetty</Type><Code>CE-13460</Code></Analysis>
    </Line>
   </Transaction>
  </Journal>
  <Journal>
   <JournalID>KE-8534</JournalID><Description>Willow cedar willow copper ledge kelp</Description>
   <Transaction>
    <TransactionID>EM-11700</TransactionID><Period>2</Period><Date>2024-11-05</Date><Description>Wharf jetty vale elder ridge orchard</Description>
    <Limit>birch</Limit><Scope>36</Scope><Archived>4</Archived><Ratio>true</Ratio>
    <Line>
     <RecordID>AL-10454</RecordID><AccountID>A149</AccountID><ValueDate>2025-02-11</ValueDate><Description>Flint vale larch wharf olive</Description>
     <Debit><Amount>926.77</Amount></Debit>
     <Factor>wharf</Factor><Status>quince</Status><Priority>false</Priority><Access>EM-14245</Access>
     <Analysis><Type>nettle</Type><Code>CE-13473</Code></Analysis>
    </Line>
    <Line>
     <RecordID>AL-10467</RecordID><AccountID>A198</AccountID><ValueDate>2025-02-13</ValueDate>
     <Description>Thyme umber heath juniper fennel damson</Description>
     <Debit><Amount>782.43</Amount></Debit>
     <Factor>orchard</Factor><Status>quince</Status><Priority>true</Priority><Access>EM-14258</Access>
    </Line>
   </Transaction>
   <Transaction>
    <TransactionID>EM-11713</TransactionID><Period>4</Period><Date>2024-11-07</Date><Description>Slate nettle brook brook</Description>
    <Limit>birch</Limit><Scope>88</Scope><Archived>2</Archived><Ratio>false</Ratio>
    <Line>
     <RecordID>AL-10480</RecordID><AccountID>A114</AccountID><ValueDate>2025-02-15</ValueDate>
     <Description>Dune dune juniper kelp wharf jetty</Description>
     <Debit><Amount>844.75</Amount></Debit>
     <Factor>meadow</Factor><Status>quince</Status><Priority>false</Priority><Access>EM-14271</Access>
     <Analysis><Type>jetty</Type><Code>CE-13486</Code></Analysis>
    </Line>
    <Line>
     <RecordID>AL-10493</RecordID><AccountID>A163</AccountID><ValueDate>2025-02-17</ValueDate><Description>Elder cedar heath</Description>
     <Debit><Amount>772.02</Amount></Debit>
     <Factor>wharf</Factor><Status>quince</Status><Priority>false</Priority><Access>EM-14284</Access>
    </Line>
   </Transaction>
  </Journal>
 </LedgerEntries>
</AuditFile>
