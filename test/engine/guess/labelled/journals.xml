<?label record="/Journals/Journal/JournalLines/JournalLine" also="/Journals/Journal"?>
<Journals>
 <Journal>
  <JournalID>GR-7480</JournalID><JournalDate>2024-12-28</JournalDate><Number>410458</Number><Created>2024-04-23T16:54:00</Created>
  <JournalLines>
   <JournalLine>
    <LineID>HA-6437</LineID><AccountID>PO-8558</AccountID><AccountCode>6</AccountCode><AccountName>Maple reed quince</AccountName>
    <NetAmount>669.04</NetAmount><GrossAmount>234.25</GrossAmount><TaxAmount>9.62</TaxAmount><Flagged>false</Flagged><Factor>JE-10220</Factor>
   </JournalLine>
   <JournalLine>
    <LineID>HA-6450</LineID><AccountID>PO-8571</AccountID><AccountCode>12</AccountCode><AccountName>Sorrel kelp amber</AccountName>
    <NetAmount>492.61</NetAmount><GrossAmount>626.33</GrossAmount><TaxAmount>4.18</TaxAmount><Flagged>false</Flagged><Factor>JE-10233</Factor>
   </JournalLine>
   <JournalLine>
    <LineID>HA-6463</LineID><AccountID>PO-8584</AccountID><AccountCode>8</AccountCode><AccountName>Vetch ridge heath</AccountName>
    <NetAmount>939.26</NetAmount><GrossAmount>642.59</GrossAmount><TaxAmount>5.68</TaxAmount><Flagged>false</Flagged><Factor>JE-10246</Factor>
   </JournalLine>
   <JournalLine>
    <LineID>HA-6476</LineID><AccountID>PO-8597</AccountID><AccountCode>1</AccountCode><AccountName>Jetty amber</AccountName><NetAmount>686.38</NetAmount>
    <GrossAmount>512.79</GrossAmount><TaxAmount>2.79</TaxAmount><Flagged>true</Flagged><Factor>JE-10259</Factor>
   </JournalLine>
  </JournalLines>
 </Journal>
 <Journal>
  <JournalID>GR-7493</JournalID><JournalDate>2024-12-30</JournalDate><Number>410475</Number><Created>2024-04-25T11:34:00</Created>
  <JournalLines>
   <JournalLine>
    <LineID>HA-6489</LineID><AccountID>PO-8610</AccountID><AccountCode>6</AccountCode><AccountName>Iris amber slate</AccountName>
    <NetAmount>173.17</NetAmount><GrossAmount>103.79</GrossAmount><TaxAmount>4.86</TaxAmount><Flagged>false</Flagged><Factor>JE-10272</Factor>
   </JournalLine>
   <JournalLine>
    <LineID>HA-6502</LineID><AccountID>PO-8623</AccountID><AccountCode>5</AccountCode><AccountName>Orchard poplar</AccountName>
    <NetAmount>657.79</NetAmount><GrossAmount>988.98</GrossAmount><TaxAmount>2.67</TaxAmount><Flagged>true</Flagged><Factor>JE-10285</Factor>
   </JournalLine>
   <JournalLine>
    <LineID>HA-6515</LineID><AccountID>PO-8636</AccountID><AccountCode>10</AccountCode><AccountName>Brook orchard brook</AccountName>
    <NetAmount>22.97</NetAmount><GrossAmount>629.74</GrossAmount><TaxAmount>9.88</TaxAmount><Flagged>true</Flagged><Factor>JE-10298</Factor>
   </JournalLine>
  </JournalLines>
 </Journal>
 <Journal>
  <JournalID>GR-7506</JournalID><JournalDate>2025-01-01</JournalDate><Number>410492</Number><Created>2024-04-27T16:43:00</Created>
  <JournalLines>
   <JournalLine>
    <LineID>HA-6528</LineID><AccountID>PO-8649</AccountID><AccountCode>6</AccountCode><AccountName>Maple upland vetch</AccountName>
    <NetAmount>955.06</NetAmount><GrossAmount>904.59</GrossAmount><TaxAmount>0.23</TaxAmount><Flagged>false</Flagged><Factor>JE-10311</Factor>
   </JournalLine>
   <JournalLine>
    <LineID>HA-6541</LineID><AccountID>PO-8662</AccountID><AccountCode>6</AccountCode><AccountName>Damson upland grove</AccountName>
    <NetAmount>100.68</NetAmount><GrossAmount>208.24</GrossAmount><TaxAmount>4.69</TaxAmount><Flagged>true</Flagged><Factor>JE-10324</Factor>
   </JournalLine>
   <JournalLine>
    <LineID>HA-6554</LineID><AccountID>PO-8675</AccountID><AccountCode>4</AccountCode><AccountName>Grove willow ridge</AccountName>
    <NetAmount>438.64</NetAmount><GrossAmount>230.71</GrossAmount><TaxAmount>6.46</TaxAmount><Flagged>false</Flagged><Factor>JE-10337</Factor>
   </JournalLine>
   <JournalLine>
    <LineID>HA-6567</LineID><AccountID>PO-8688</AccountID><AccountCode>2</AccountCode><AccountName>Cedar upland cedar</AccountName>
    <NetAmount>686.28</NetAmount><GrossAmount>460.18</GrossAmount><TaxAmount>7.58</TaxAmount><Flagged>true</Flagged><Factor>JE-10350</Factor>
   </JournalLine>
  </JournalLines>
 </Journal>
 <Journal>
  <JournalID>GR-7519</JournalID><JournalDate>2025-01-03</JournalDate><Number>410509</Number><Created>2024-04-29T09:31:00</Created>
  <JournalLines>
   <JournalLine>
    <LineID>HA-6580</LineID><AccountID>PO-8701</AccountID><AccountCode>11</AccountCode><AccountName>Kelp ledge vetch</AccountName>
    <NetAmount>518.59</NetAmount><GrossAmount>750.59</GrossAmount><TaxAmount>1.61</TaxAmount><Flagged>true</Flagged><Factor>JE-10363</Factor>
   </JournalLine>
   <JournalLine>
    <LineID>HA-6593</LineID><AccountID>PO-8714</AccountID><AccountCode>7</AccountCode><AccountName>Amber grove sorrel</AccountName>
    <NetAmount>104.03</NetAmount><GrossAmount>332.27</GrossAmount><TaxAmount>1.77</TaxAmount><Flagged>true</Flagged><Factor>JE-10376</Factor>
   </JournalLine>
   <JournalLine>
    <LineID>HA-6606</LineID><AccountID>PO-8727</AccountID><AccountCode>11</AccountCode><AccountName>Hazel umber vetch</AccountName>
    <NetAmount>616.13</NetAmount><GrossAmount>104.22</GrossAmount><TaxAmount>8.47</TaxAmount><Flagged>true</Flagged><Factor>JE-10389</Factor>
   </JournalLine>
   <JournalLine>
    <LineID>HA-6619</LineID><AccountID>PO-8740</AccountID><AccountCode>10</AccountCode><AccountName>Heath brook</AccountName>
    <NetAmount>761.94</NetAmount><GrossAmount>395.74</GrossAmount><TaxAmount>5.76</TaxAmount><Flagged>false</Flagged><Factor>JE-10402</Factor>
   </JournalLine>
  </JournalLines>
 </Journal>
</Journals>
