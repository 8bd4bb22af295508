<?label record="/SearchResult/IdList/Id"?>
<SearchResult>
 <Count>49</Count><Max>14</Max><Start>2</Start>
 <IdList>
  <Id>567616</Id><Id>567633</Id><Id>567650</Id><Id>567667</Id><Id>567684</Id><Id>567701</Id><Id>567718</Id><Id>567735</Id><Id>567752</Id>
  <Id>567769</Id><Id>567786</Id><Id>567803</Id><Id>567820</Id><Id>567837</Id>
 </IdList>
 <Translation><Term>Inlet yarrow</Term><Field>pond</Field><Count>61</Count></Translation>
</SearchResult>
