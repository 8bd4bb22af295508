<?label record="/Report/Meter/Interval"?>
<Report>
 <Header><Id>OL-5389</Id><Created>2024-09-07T10:50:00</Created></Header>
 <Meter Id="QU-7063" Unit="brook">
  <Site>Iris meadow ember</Site>
  <Interval><Start>2025-01-03T13:55:00</Start><Usage>2.76</Usage></Interval>
  <Interval><Start>2025-01-05T17:51:00</Start><Usage>2.00</Usage></Interval>
  <Interval><Start>2025-01-07T11:34:00</Start><Usage>3.27</Usage></Interval>
  <Interval><Start>2025-01-09T17:42:00</Start><Usage>7.67</Usage></Interval>
  <Interval><Start>2025-01-11T13:36:00</Start><Usage>3.72</Usage></Interval>
  <Interval><Start>2025-01-13T11:13:00</Start><Usage>4.60</Usage></Interval>
  <Interval><Start>2025-01-15T14:19:00</Start><Usage>6.92</Usage></Interval>
  <Interval><Start>2025-01-17T09:28:00</Start><Usage>2.96</Usage></Interval>
  <Interval><Start>2025-01-19T09:06:00</Start><Usage>3.91</Usage></Interval>
  <Interval><Start>2025-01-21T08:46:00</Start><Usage>5.08</Usage></Interval>
  <Interval><Start>2025-01-23T17:43:00</Start><Usage>2.51</Usage></Interval>
  <Interval><Start>2025-01-25T16:24:00</Start><Usage>4.53</Usage></Interval>
 </Meter>
 <Meter Id="QU-7076" Unit="brook">
  <Site>Maple nettle</Site>
  <Interval><Start>2025-01-27T08:22:00</Start><Usage>9.41</Usage></Interval>
  <Interval><Start>2025-01-29T10:19:00</Start><Usage>5.02</Usage></Interval>
  <Interval><Start>2025-01-31T15:47:00</Start><Usage>1.33</Usage></Interval>
  <Interval><Start>2025-02-02T15:19:00</Start><Usage>1.17</Usage></Interval>
  <Interval><Start>2025-02-04T15:58:00</Start><Usage>1.80</Usage></Interval>
  <Interval><Start>2025-02-06T10:53:00</Start><Usage>7.02</Usage></Interval>
  <Interval><Start>2025-02-08T12:35:00</Start><Usage>6.26</Usage></Interval>
  <Interval><Start>2025-02-10T14:02:00</Start><Usage>6.37</Usage></Interval>
  <Interval><Start>2025-02-12T15:32:00</Start><Usage>1.33</Usage></Interval>
  <Interval><Start>2025-02-14T16:17:00</Start><Usage>5.36</Usage></Interval>
  <Interval><Start>2025-02-16T17:53:00</Start><Usage>3.97</Usage></Interval>
  <Interval><Start>2025-02-18T08:57:00</Start><Usage>5.38</Usage></Interval>
 </Meter>
 <Meter Id="QU-7089" Unit="heath">
  <Site>Ledge inlet nettle</Site>
  <Interval><Start>2025-02-20T14:57:00</Start><Usage>5.21</Usage></Interval>
  <Interval><Start>2025-02-22T08:05:00</Start><Usage>0.16</Usage></Interval>
  <Interval><Start>2025-02-24T14:37:00</Start><Usage>5.63</Usage></Interval>
  <Interval><Start>2025-02-26T11:40:00</Start><Usage>2.20</Usage></Interval>
  <Interval><Start>2025-02-28T09:43:00</Start><Usage>7.08</Usage></Interval>
  <Interval><Start>2025-03-02T08:03:00</Start><Usage>2.52</Usage></Interval>
  <Interval><Start>2025-03-04T13:54:00</Start><Usage>6.41</Usage></Interval>
  <Interval><Start>2025-03-06T16:53:00</Start><Usage>4.45</Usage></Interval>
  <Interval><Start>2025-03-08T09:38:00</Start><Usage>1.45</Usage></Interval>
  <Interval><Start>2025-03-10T14:00:00</Start><Usage>0.41</Usage></Interval>
  <Interval><Start>2025-03-12T11:36:00</Start><Usage>9.96</Usage></Interval>
  <Interval><Start>2025-03-14T09:16:00</Start><Usage>4.09</Usage></Interval>
 </Meter>
</Report>
