<?label record="/notaProc/nota/inf/det"?>
<notaProc versao="jetty">
 <nota>
  <inf id="CO-5190">
   <ide>
    <num>188110</num><dhEmi>2024-02-11T12:29:00</dhEmi><peso>ridge</peso><lugar>52</lugar><serie>true</serie><nota>birch</nota><origen>9</origen>
    <oficina>birch</oficina><motivo>thyme</motivo><clase>kelp</clase><region>PO-11723</region><estado>false</estado><activo>1</activo>
    <sector>reed</sector><modo>3</modo><metodo>SO-4209</metodo>
   </ide>
   <emit>
    <nome>Bram Alder</nome><moneda>reed</moneda><peso>DU-6182</peso><color>true</color><metodo>north</metodo><region>PO-11823</region><clase>true</clase>
    <serie>false</serie><lugar>vetch</lugar><nota>false</nota><sector>reed</sector>
   </emit>
   <dest>
    <nome>Dov Damson</nome><forma>SO-10230</forma><color>sorrel</color><origen>5</origen><lugar>7</lugar><sector>wharf</sector><serie>2</serie>
    <region>PO-11823</region><peso>false</peso><metodo>vetch</metodo>
   </dest>
   <det nItem="2">
    <prod>
     <cProd>SO-9557</cProd><xProd>Willow dune</xProd><qCom>4.04</qCom><vProd>90.23</vProd><activo>vale</activo><clase>true</clase><oficina>birch</oficina>
     <modo>true</modo><peso>ridge</peso><nivel>KI-6983</nivel><moneda>inlet</moneda><color>1</color>
    </prod>
    <imposto><icms><orig>8</orig><vBC>19.76</vBC><vImp>742.00</vImp></icms><pis><cst>11</cst><vPis>141.42</vPis></pis></imposto>
   </det>
   <det nItem="1">
    <prod>
     <cProd>SO-9570</cProd><xProd>Vetch pond</xProd><qCom>67.00</qCom><vProd>6.32</vProd><activo>alder</activo><clase>true</clase><oficina>birch</oficina>
     <modo>false</modo><peso>nettle</peso><nivel>KI-6996</nivel><moneda>inlet</moneda><color>6</color>
    </prod>
    <imposto><icms><orig>4</orig><vBC>72.22</vBC><vImp>309.20</vImp></icms><pis><cst>36</cst><vPis>377.08</vPis></pis></imposto>
   </det>
   <det nItem="3">
    <prod>
     <cProd>SO-9583</cProd><xProd>Quince maple</xProd><qCom>74.13</qCom><vProd>2.93</vProd><activo>upland</activo><clase>true</clase>
     <oficina>birch</oficina><modo>false</modo><peso>dune</peso><nivel>KI-7009</nivel><moneda>reed</moneda><color>12</color>
    </prod>
    <imposto><icms><orig>9</orig><vBC>60.04</vBC><vImp>474.73</vImp></icms><pis><cst>79</cst><vPis>225.67</vPis></pis></imposto>
   </det>
   <det nItem="3">
    <prod>
     <cProd>SO-9596</cProd><xProd>Amber kelp</xProd><qCom>37.35</qCom><vProd>28.89</vProd><activo>upland</activo><clase>false</clase>
     <oficina>birch</oficina><modo>false</modo><peso>reed</peso><nivel>KI-7022</nivel><moneda>reed</moneda><color>7</color>
    </prod>
    <imposto><icms><orig>4</orig><vBC>34.11</vBC><vImp>670.97</vImp></icms><pis><cst>21</cst><vPis>858.13</vPis></pis></imposto>
   </det>
   <total>
    <vBC>14.17</vBC><vNF>84.32</vNF><color>slate</color><forma>wharf</forma><modo>ledge</modo><nota>true</nota><peso>ridge</peso><activo>upland</activo>
    <clase>KI-5462</clase><region>13</region><motivo>olive</motivo><serie>reed</serie>
   </total>
   <cobr>
    <dup><nDup>4</nDup><dVenc>2024-11-08</dVenc><vDup>78.04</vDup></dup>
    <dup><nDup>1</nDup><dVenc>2024-11-10</dVenc><vDup>55.78</vDup></dup>
    <dup><nDup>3</nDup><dVenc>2024-11-12</dVenc><vDup>55.88</vDup></dup>
   </cobr>
  </inf>
 </nota>
 <prot><chave>KE-9855</chave><dhRec>2024-06-11T10:26:00</dhRec><nivel>larch</nivel><serie>hazel</serie><modo>3</modo><oficina>1</oficina></prot>
</notaProc>
