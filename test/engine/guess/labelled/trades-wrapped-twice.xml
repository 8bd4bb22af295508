<?label record="/broker/activity/buy|/broker/activity/sell|/broker/activity/dividend"?>
<broker>
 <acct>TH-86830</acct>
 <activity>
  <buy><trade><txn><id>30260</id><date>2025-01-01</date></txn><units>204</units><total>499.08</total></trade><buytype>elder</buytype></buy>
  <buy><trade><txn><id>30267</id><date>2025-01-02</date></txn><units>17</units><total>304.54</total></trade><buytype>elder</buytype></buy>
  <buy><trade><txn><id>30274</id><date>2025-01-03</date></txn><units>75</units><total>369.46</total></trade><buytype>damson</buytype></buy>
  <buy><trade><txn><id>30281</id><date>2025-01-04</date></txn><units>86</units><total>174.60</total></trade><buytype>elder</buytype></buy>
  <sell><disposal><txn><id>PO-78550</id><date>2025-05-01</date></txn><units>224</units><total>408.06</total></disposal></sell>
  <sell><disposal><txn><id>PO-78557</id><date>2025-05-02</date></txn><units>6</units><total>681.17</total></disposal></sell>
  <sell><disposal><txn><id>PO-78564</id><date>2025-05-03</date></txn><units>278</units><total>68.03</total></disposal></sell>
  <sell><disposal><txn><id>PO-78571</id><date>2025-05-04</date></txn><units>33</units><total>522.22</total></disposal></sell>
  <dividend><txn><id>LE-27250</id><date>2025-05-01</date></txn><total>842.90</total></dividend>
  <dividend><txn><id>LE-27257</id><date>2025-05-02</date></txn><total>813.27</total></dividend>
  <dividend><txn><id>LE-27264</id><date>2025-05-03</date></txn><total>729.22</total></dividend>
  <dividend><txn><id>LE-27271</id><date>2025-05-04</date></txn><total>454.45</total></dividend>
 </activity>
</broker>
