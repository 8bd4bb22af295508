<?label record="/Exchange/Series/Obs"?>
<Exchange>
 <Header><Id>58740</Id><Created>2025-04-01</Created><Sender>24420</Sender><Receiver>87800</Receiver></Header>
 <Series>
  <Id>SO-13430</Id><Meter><Id>AM-27070</Id></Meter><Product><Id>OR-88790</Id><Unit>vetch</Unit></Product>
  <Period><Start>2025-01-01</Start><End>2025-04-01</End><Resolution>gorse</Resolution></Period>
  <Obs Seq="1"><Volume>29.3</Volume></Obs><Obs Seq="2"><Volume>7.6</Volume></Obs>
  <Obs Seq="3"><Volume>61.4</Volume></Obs><Obs Seq="4"><Volume>76.3</Volume></Obs>
  <Obs Seq="5"><Volume>77.8</Volume></Obs><Obs Seq="6"><Volume>15.9</Volume></Obs>
  <Obs Seq="7"><Volume>8.1</Volume></Obs><Obs Seq="8"><Volume>35.2</Volume></Obs>
  <Obs Seq="9"><Volume>34.9</Volume></Obs><Obs Seq="10"><Volume>88.2</Volume></Obs>
  <Obs Seq="11"><Volume>50.0</Volume></Obs><Obs Seq="12"><Volume>67.8</Volume></Obs>
  <Obs Seq="13"><Volume>5.2</Volume></Obs><Obs Seq="14"><Volume>56.3</Volume></Obs>
  <Obs Seq="15"><Volume>31.7</Volume></Obs><Obs Seq="16"><Volume>2.1</Volume></Obs>
  <Obs Seq="17"><Volume>68.3</Volume></Obs><Obs Seq="18"><Volume>26.3</Volume></Obs>
  <Obs Seq="19"><Volume>21.3</Volume></Obs><Obs Seq="20"><Volume>27.4</Volume></Obs>
  <Obs Seq="21"><Volume>57.9</Volume></Obs><Obs Seq="22"><Volume>40.6</Volume></Obs>
  <Obs Seq="23"><Volume>41.1</Volume></Obs><Obs Seq="24"><Volume>56.2</Volume></Obs>
 </Series>
 <Series>
  <Id>SO-13437</Id><Meter><Id>AM-27077</Id></Meter><Product><Id>OR-88797</Id><Unit>vale</Unit></Product>
  <Period><Start>2025-01-02</Start><End>2025-04-02</End><Resolution>gorse</Resolution></Period>
  <Obs Seq="1"><Volume>38.4</Volume></Obs><Obs Seq="2"><Volume>16.9</Volume></Obs>
  <Obs Seq="3"><Volume>16.8</Volume></Obs><Obs Seq="4"><Volume>13.4</Volume></Obs>
  <Obs Seq="5"><Volume>82.7</Volume></Obs><Obs Seq="6"><Volume>54.8</Volume></Obs>
  <Obs Seq="7"><Volume>36.2</Volume></Obs><Obs Seq="8"><Volume>36.6</Volume></Obs>
  <Obs Seq="9"><Volume>89.9</Volume></Obs><Obs Seq="10"><Volume>43.3</Volume></Obs>
  <Obs Seq="11"><Volume>6.0</Volume></Obs><Obs Seq="12"><Volume>83.4</Volume></Obs>
  <Obs Seq="13"><Volume>8.8</Volume></Obs><Obs Seq="14"><Volume>30.7</Volume></Obs>
  <Obs Seq="15"><Volume>8.2</Volume></Obs><Obs Seq="16"><Volume>12.6</Volume></Obs>
  <Obs Seq="17"><Volume>87.9</Volume></Obs><Obs Seq="18"><Volume>3.8</Volume></Obs>
  <Obs Seq="19"><Volume>24.1</Volume></Obs><Obs Seq="20"><Volume>25.4</Volume></Obs>
  <Obs Seq="21"><Volume>35.2</Volume></Obs><Obs Seq="22"><Volume>66.2</Volume></Obs>
  <Obs Seq="23"><Volume>49.4</Volume></Obs><Obs Seq="24"><Volume>82.9</Volume></Obs>
 </Series>
</Exchange>
